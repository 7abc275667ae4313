import { createWriteStream, existsSync, mkdirSync, rmSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl';
import { messageOf, UserError } from '../../model/errors';
import type { Allowance } from './limits';
import { escapes, nameOf, placeOf } from './names';

const FILE_TYPE = 0o170000;
const SYMBOLIC_LINK = 0o120000;
const openZip = promisify<string, Options, ZipFile>(yauzl.open);

/** Something to tell of one entry. */
export interface EntryNote {
  path: string;
  message: string;
}

interface Member {
  entry: Entry;
  path: string;
}

/** Unpacks zips into one new folder. It makes only folders and plain files, so no path can lead out of it. */
export class Extraction {
  readonly notes: EntryNote[] = [];
  private readonly checksums = new Map<string, number>();

  /** `scratch` holds inner zips while they are read. */
  constructor(
    private readonly folder: string,
    private readonly scratch: string,
    private readonly allowance: Allowance,
    private readonly signal?: AbortSignal,
  ) {}

  async add(file: string, label: string, depth = 1): Promise<void> {
    this.allowance.checkZipDepth(depth);
    let zip: ZipFile | undefined;
    try {
      zip = await openZip(file, { lazyEntries: true, autoClose: false, decodeStrings: false });
      const members = await this.list(zip, label);
      // Beside other files, a zip is an attachment.
      const isWrapper = members.every(({ path }) => /\.zip$/i.test(path));
      for (const member of members) {
        if (isWrapper) await this.addInner(zip, member, label, depth + 1);
        else await this.addFile(zip, member);
      }
    } catch (error) {
      throw error instanceof UserError || this.signal?.aborted ? error : explained(error, label);
    } finally {
      zip?.close();
    }
  }

  /** Holds the whole directory to the limits before a byte is unpacked. yauzl then holds each entry to its word. */
  private async list(zip: ZipFile, label: string): Promise<Member[]> {
    this.allowance.spendEntries(zip.entryCount);
    const members: Member[] = [];
    for (const entry of await entriesOf(zip)) {
      const name = nameOf(entry);
      if (escapes(name)) throw new UserError(`${label} is not opened: its entry ${name} points outside the zip.`);
      const path = placeOf(name);
      if (path === undefined) continue;
      if (entry.isEncrypted())
        throw new UserError(`${label} is encrypted. Unpack it with its password, and open the folder.`);
      this.allowance.checkFolderDepth(path.split('/').length - 1);
      this.allowance.spendBytes(entry.uncompressedSize);
      if (((entry.externalFileAttributes >>> 16) & FILE_TYPE) !== SYMBOLIC_LINK) members.push({ entry, path });
      else this.notes.push({ path, message: `${path} is a symbolic link in ${label}, and is left out.` });
    }
    return members;
  }

  private async addInner(zip: ZipFile, { entry, path }: Member, label: string, depth: number): Promise<void> {
    const inner = join(this.scratch, `inner-${depth}.zip`);
    await this.copy(zip, entry, inner);
    await this.add(inner, `${path} in ${label}`, depth);
    rmSync(inner);
  }

  private async addFile(zip: ZipFile, { entry, path }: Member): Promise<void> {
    // The parts of an export may repeat a file.
    if (this.checksums.get(path) === entry.crc32) return;
    this.checksums.set(path, entry.crc32);
    let free = path;
    if (existsSync(join(this.folder, path))) {
      const { dir, name, ext } = posix.parse(path);
      free = posix.join(dir, `${name}-${entry.crc32.toString(16)}${ext}`);
      this.notes.push({ path: free, message: `Two entries of the zip are named ${path}. This is the second.` });
    }
    const file = join(this.folder, free);
    mkdirSync(dirname(file), { recursive: true });
    await this.copy(zip, entry, file);
  }

  private async copy(zip: ZipFile, entry: Entry, file: string): Promise<void> {
    const content = await promisify<Entry, Readable>(zip.openReadStream.bind(zip))(entry);
    let checksum = 0;
    async function* summed(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
      for await (const chunk of chunks) {
        checksum = crc32(chunk, checksum);
        yield chunk;
      }
    }
    await pipeline(content, summed, createWriteStream(file), { signal: this.signal });
    if (checksum !== entry.crc32) throw new Error(`${nameOf(entry)} fails its checksum`);
  }
}

function entriesOf(zip: ZipFile): Promise<Entry[]> {
  return new Promise((resolve, reject) => {
    const entries: Entry[] = [];
    zip.on('error', reject).on('end', () => resolve(entries));
    zip.on('entry', (entry: Entry) => {
      entries.push(entry);
      zip.readEntry();
    });
    zip.readEntry();
  });
}

function explained(error: unknown, label: string): UserError {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (syscall) return new UserError(`${label} cannot be unpacked: the system reported ${code}.`);
  const cause = messageOf(error).replace(/\.$/, '');
  return new UserError(
    `${label} is damaged, or is no zip that Galley can read (${cause}). Export or download it again.`,
  );
}
