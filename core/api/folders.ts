// What a UI needs before anything is open.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { configFolder } from '../base/user-folders';
import { languageOf } from '../code/languages';
import { Folder, isZip } from '../files/folder';
import { writeInside } from '../files/write';
import { UserError } from '../model/errors';
import type { FolderInspection, FolderListing, RecentFolder } from '../model/views';
import { detectSource, LOOKED_FOR, targetChoices } from '../platforms/registry';
import { defaultTargetFolder, existingFolder, unpackIfZip } from '../run/open';
import { generateRequest } from './generate-params';

const RECENT_FILE = 'recent.json';
const RECENT_KEPT = 12;
const LOOKING_DEPTH = 5;
/** Java keeps a folder for each part of a package's name. */
const CODE_DEPTH = 8;
const recentSchema = z.array(
  z.object({
    from: z.string(),
    to: z.string(),
    target: z.string(),
    siteName: z.string(),
    task: z.string().optional(),
    generate: generateRequest.optional(),
  }),
);
type Recent = z.infer<typeof recentSchema>[number];

/** A path that is typed into a page has met no shell. */
export const expandHome = (path: string): string => path.replace(/^~(?=$|[\\/])/, () => homedir());

/** Stops at the first one, and does not look far: the folder may be a whole home directory. */
function hasFile(folder: Folder, isWanted: (name: string) => boolean, path = '.', depth = LOOKING_DEPTH): boolean {
  const entries = [...folder.entries(path)].filter(([name]) => !name.startsWith('.') && name !== 'node_modules');
  return (
    entries.some(([name, kind]) => kind === 'file' && isWanted(name)) ||
    (depth > 0 &&
      entries.some(([name, kind]) => kind === 'folder' && hasFile(folder, isWanted, `${path}/${name}`, depth - 1)))
  );
}

export async function inspectFolder(path: string): Promise<FolderInspection> {
  const zip = await unpackIfZip(expandHome(path));
  const folder = existingFolder(zip?.folder ?? expandHome(path));
  const source = detectSource(folder);
  const targets = targetChoices.map((choice) => ({
    ...choice,
    defaultTo: defaultTargetFolder(folder, source?.name, choice.name, zip),
  }));
  return {
    path: zip?.path ?? folder.root,
    source: source && { name: source.name, label: source.label },
    canCheck: !zip && (source !== undefined || hasFile(folder, (name) => /\.mdx?$/i.test(name))),
    hasCode: !zip && hasFile(folder, (name) => languageOf(name) !== undefined, '.', CODE_DEPTH),
    lookedFor: LOOKED_FOR,
    targets,
  };
}

export function listFolders(path = '.'): FolderListing {
  const wanted = expandHome(path);
  const { root } = existingFolder(isZip(wanted) ? dirname(wanted) : wanted);
  let names: string[];
  try {
    names = readdirSync(root);
  } catch (error) {
    throw new UserError(`${root} cannot be listed (${(error as NodeJS.ErrnoException).code ?? 'unknown cause'}).`);
  }
  const entries = names
    .filter((name) => !name.startsWith('.') && name !== 'node_modules')
    .sort((a, b) => a.localeCompare(b))
    .map((name) => ({ name, path: join(root, name) }));
  const folders = entries.filter((entry) => existsSync(entry.path) && statSync(entry.path).isDirectory());
  const zips = entries.filter((entry) => isZip(entry.path));
  return { path: root, parent: dirname(root) === root ? undefined : dirname(root), folders, zips };
}

function readRecent(): Recent[] {
  try {
    return recentSchema.parse(JSON.parse(readFileSync(join(configFolder(), RECENT_FILE), 'utf8')));
  } catch {
    return [];
  }
}

export function recentFolders(): RecentFolder[] {
  return readRecent().map((recent) => ({ ...recent, exists: existsSync(recent.from) }));
}

/** Puts a folder first in the list, or with no `entry` takes it off. */
export function updateRecent(from: string, entry?: Recent): void {
  const list = [...(entry ? [entry] : []), ...readRecent().filter((recent) => recent.from !== from)];
  try {
    writeInside(configFolder(), RECENT_FILE, `${JSON.stringify(list.slice(0, RECENT_KEPT), null, 2)}\n`);
  } catch (error) {
    // A read-only home folder must not keep a site from opening.
    if (!entry || !(error instanceof UserError)) throw error;
  }
}

/** The user's own copy of the sample site. It is made once, so that what they did in it stays. */
export function sampleCopy(sampleDir: string | undefined): string {
  const copy = join(configFolder(), 'sample');
  if (existsSync(copy)) return copy;
  if (!sampleDir || !existsSync(sampleDir)) throw new UserError('This installation of Galley has no sample site.');
  mkdirSync(configFolder(), { recursive: true });
  const partial = mkdtempSync(`${copy}-`);
  // File by file, because the sample may be inside the app's archive.
  const sample = new Folder(sampleDir);
  for (const path of sample.walk()) writeInside(partial, path, sample.readBytes(path));
  renameSync(partial, copy);
  return copy;
}
