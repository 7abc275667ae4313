// Many state files change as one. The journal is flushed first and is then what counts, so the files can follow at leisure.
import { statSync } from 'node:fs';
import { dirname, posix } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { z } from 'zod';
import { SLICE_MS } from '../base/pace';
import { below } from '../files/folder';
import { contentHash } from '../files/text';
import { flushToDisk, staysInside } from '../files/write';
import { UserError } from '../model/errors';

export const JOURNALLED_FOLDER = '.galley/';
const JOURNAL_FILE = `${JOURNALLED_FOLDER}journal.json`;

const entry = z.strictObject({
  path: z.string().refine((path) => staysInside(path) && posix.normalize(path).startsWith(JOURNALLED_FOLDER)),
  /** The hashes of what it replaces, empty for no file. One that holds anything else was written since, and wins. */
  over: z.array(z.string()),
  /** Absent to remove the file. */
  text: z.string().optional(),
});
const journal = z.strictObject({ version: z.literal(1), files: z.array(entry) });

type Entry = z.output<typeof entry>;
type Content = string | Uint8Array | undefined;

/** The files as they really are. */
export interface Disk {
  root: string;
  read(path: string): Buffer | undefined;
  /** Removes the file when there is no content. */
  put(path: string, content: Content, durable: boolean): void;
}

const hashOf = (content: Content): string => (content === undefined ? '' : contentHash(content));

/** A power cut can leave a file empty that was written and not flushed. */
const isDue = ({ over }: Entry, onDisk: Content): boolean => over.includes(hashOf(onDisk)) || onDisk?.length === 0;

/** All that writes must hold the target's lock. */
export class Journal {
  private entries = new Map<string, Entry>();
  private unwritten: Entry[] = [];
  private stamp?: string;
  /** Set while no other process can write one, which spares looking for it. */
  isHeld = false;

  constructor(private readonly disk: Disk) {}

  get size(): number {
    this.refresh();
    return this.entries.size;
  }

  get paths(): string[] {
    this.refresh();
    return [...this.entries.keys()];
  }

  /** What a file holds once the journal is taken into account. */
  read(path: string): { onDisk?: Buffer; content?: Buffer } {
    this.refresh();
    const onDisk = this.disk.read(path);
    const found = this.entries.get(path);
    if (!found || !isDue(found, onDisk)) return { onDisk, content: onDisk };
    return { onDisk, content: found.text === undefined ? undefined : Buffer.from(found.text) };
  }

  add(files: { path: string; onDisk?: Buffer; text?: string }[]): void {
    this.refresh();
    const added = files.map(({ path, onDisk, text }): Entry => {
      // What an earlier entry wrote may not have reached the disk yet.
      const over = new Set([hashOf(onDisk), ...(this.entries.get(path)?.over ?? [])]);
      return { path, over: [...over], text };
    });
    const paths = new Set(files.map(({ path }) => path));
    this.save([...[...this.entries.values()].filter(({ path }) => !paths.has(path)), ...added]);
  }

  /** A file that has been put back as it was must not be taken for one that is yet to be written. */
  noteWrite(path: string, content: Content): void {
    this.refresh();
    const found = this.entries.get(path);
    if (found && isDue(found, content)) this.save([...this.entries.values()].filter((other) => other !== found));
  }

  /** Writes the files and removes the journal. `locked` runs one short step while holding the lock. */
  async apply(locked: (step: () => void) => unknown): Promise<void> {
    while (this.size > 0) {
      while (this.unwritten.length > 0) {
        await locked(() => this.writeSome());
        await setImmediate();
      }
      if (this.size === 0 || this.unwritten.length > 0) continue;
      const { paths, stamp } = this;
      await flushToDisk(this.disk.root, [...paths, ...new Set(paths.map(dirname))]);
      await locked(() => this.size > 0 && this.stamp === stamp && this.save([]));
    }
  }

  private writeSome(): void {
    this.refresh();
    const until = performance.now() + SLICE_MS;
    for (let next = this.unwritten.at(-1); next && performance.now() < until; next = this.unwritten.at(-1)) {
      if (isDue(next, this.disk.read(next.path))) this.disk.put(next.path, next.text, false);
      this.unwritten.pop();
    }
  }

  private save(files: Entry[]): void {
    this.disk.put(JOURNAL_FILE, files.length > 0 ? JSON.stringify({ version: 1, files }) : undefined, true);
    this.use(files, this.stampOnDisk());
  }

  private use(files: Entry[], stamp: string | undefined): void {
    this.entries = new Map(files.map((file) => [file.path, file]));
    this.unwritten = files;
    this.stamp = stamp;
  }

  private stampOnDisk(): string | undefined {
    try {
      const stats = statSync(below(this.disk.root, JOURNAL_FILE), { throwIfNoEntry: false });
      return stats && `${stats.ino} ${stats.mtimeMs} ${stats.size}`;
    } catch {
      // The folder cannot be entered, which reading or writing any file in it will report.
      return undefined;
    }
  }

  /** Another process may have written or finished a journal. */
  private refresh(): void {
    if (this.isHeld) return;
    const stamp = this.stampOnDisk();
    if (stamp === this.stamp) return;
    const bytes = this.disk.read(JOURNAL_FILE);
    try {
      this.use(bytes ? journal.parse(JSON.parse(bytes.toString('utf8'))).files : [], stamp);
    } catch {
      throw new UserError(
        `${JOURNAL_FILE} is damaged, or from a newer Galley. Delete it, and make the last bulk decision again.`,
      );
    }
  }
}
