import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { z } from 'zod';
import { UserError } from '../../model/errors';
import type { Finding } from '../../model/finding';
import { UNPACKED_MARK } from '../folder';
import { contentHash } from '../text';
import { writeInside } from '../write';
import { Extraction, type EntryNote } from './extract';
import { Allowance } from './limits';

const PART = /-Part-\d+\.zip$/i;
const KEPT_MS = 30 * 24 * 60 * 60 * 1000;
const markSchema = z.object({ stamp: z.string(), notes: z.array(z.object({ path: z.string(), message: z.string() })) });

export interface UnpackedZip {
  /** The zip's real path. */
  path: string;
  /** Its name, with no extension or part number. */
  name: string;
  folder: string;
  findings: Finding[];
}

/** Unpacks a zip below `cache`, unless it is there already. A zip at the same path always gets the same folder. */
export async function unpackZip(zip: string, cache: string, signal?: AbortSignal): Promise<UnpackedZip> {
  const path = fs.realpathSync(zip);
  const name = basename(path)
    .replace(PART, '')
    .replace(/\.zip$/i, '')
    .replace(/^\.*$/, 'export');
  const slot = join(cache, contentHash(path));
  const parts = partsOf(path).map((file) => ({ file, stats: fs.statSync(file) }));
  const stamp = JSON.stringify(parts.map(({ stats }) => [stats.size, stats.mtimeMs, stats.ctimeMs]));
  const folder = join(slot, name);

  let notes = notesIfFresh(slot, folder, stamp);
  if (!notes) {
    const scratch = scratchIn(slot);
    try {
      const files = join(scratch, 'files');
      const size = parts.reduce((sum, { stats }) => sum + stats.size, 0);
      const extraction = new Extraction(files, scratch, new Allowance(basename(path), size), signal);
      for (const { file } of parts) await extraction.add(file, basename(file));
      if (!fs.existsSync(files)) throw new UserError(`${basename(path)} holds no files.`);
      // Another process may have got there first, and be reading.
      notes = notesIfFresh(slot, folder, stamp);
      if (!notes) {
        if (fs.existsSync(folder)) fs.renameSync(folder, join(scratch, 'old'));
        fs.renameSync(topOf(files), folder);
        notes = extraction.notes;
      }
    } finally {
      fs.rmSync(scratch, { recursive: true, force: true });
    }
  }
  writeInside(slot, UNPACKED_MARK, JSON.stringify({ stamp, notes }));
  removeUnused(cache);
  return { path, name, folder, findings: notes.map(findingOf) };
}

/** Notion splits a large export into `…-Part-1.zip`, `…-Part-2.zip` and so on. */
function partsOf(path: string): string[] {
  if (!PART.test(path)) return [path];
  const stem = basename(path).replace(PART, '');
  const names = fs.readdirSync(dirname(path)).filter((name) => PART.test(name) && name.replace(PART, '') === stem);
  return names.sort().map((name) => join(dirname(path), name));
}

function notesIfFresh(slot: string, folder: string, stamp: string): EntryNote[] | undefined {
  try {
    const mark = markSchema.parse(JSON.parse(fs.readFileSync(join(slot, UNPACKED_MARK), 'utf8')));
    return mark.stamp === stamp && fs.existsSync(folder) ? mark.notes : undefined;
  } catch {
    return undefined;
  }
}

function scratchIn(slot: string): string {
  try {
    fs.mkdirSync(slot, { recursive: true });
    return fs.mkdtempSync(join(slot, '.unpacking-'));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new UserError(
      `A zip cannot be unpacked in ${dirname(slot)} (${code}). Set GALLEY_CACHE_DIR to a writable folder.`,
    );
  }
}

/** A zip of one folder is that folder, so that its name, which often holds a date, is no part of any page's path. */
function topOf(files: string): string {
  const [first, ...rest] = fs.readdirSync(files, { withFileTypes: true });
  return first?.isDirectory() && rest.length === 0 ? join(files, first.name) : files;
}

/** Writing the mark dates a slot. */
function removeUnused(cache: string): void {
  for (const name of fs.readdirSync(cache)) {
    const used = fs.statSync(join(cache, name), { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (Date.now() - used > KEPT_MS) fs.rmSync(join(cache, name), { recursive: true, force: true });
  }
}

function findingOf({ path, message }: EntryNote): Finding {
  return { file: path, side: 'source', line: 1, column: 1, rule: 'zip-entry', severity: 'warning', message };
}
