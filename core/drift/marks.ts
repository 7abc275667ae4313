// What is stored about a page: the commit that it was last true of, and what a reviewer turned down.
import { z } from 'zod';
import type { Folder } from '../files/folder';
import { readFrontmatter } from '../markdown/frontmatter';
import { splice } from '../model/apply';
import type { Range } from '../model/change';
import { messageOf, UserError } from '../model/errors';
import { parseState } from '../state/page-state';
import { stateFileOf } from '../state/state-store';
import type { FileUpdate } from './types';

const STATE_FOLDER = '.galley/drift';

const sidecar = z.strictObject({
  version: z.literal(1),
  generated_at: z.string().optional(),
  dismissed: z.array(z.string()).default([]),
});
type Sidecar = z.output<typeof sidecar>;

export const sidecarPath = (page: string): string => `${STATE_FOLDER}/marks/${page}.json`;

export function readSidecar(folder: Folder, page: string): Sidecar {
  const path = sidecarPath(page);
  if (!folder.isFile(path)) return { version: 1, dismissed: [] };
  try {
    return sidecar.parse(JSON.parse(folder.readText(path).replace(/^\uFEFF/, '')));
  } catch (error) {
    const cause = error instanceof z.ZodError ? z.prettifyError(error) : messageOf(error);
    throw new UserError(`${path} cannot be read: ${cause}\nMend it, or restore it from git.`);
  }
}

function updated(folder: Folder, page: string, patch: Partial<Sidecar>): FileUpdate {
  const { version, generated_at, dismissed } = { ...readSidecar(folder, page), ...patch };
  return { path: sidecarPath(page), text: `${JSON.stringify({ version, generated_at, dismissed }, null, 2)}\n` };
}

/** The ids of a page's dismissed alerts and rejected repairs. */
export function dismissedIds(folder: Folder, page: string): Set<string> {
  const file = stateFileOf(page, STATE_FOLDER);
  const decisions = folder.isFile(file) ? parseState(folder.readText(file), file).decisions : {};
  const rejected = Object.keys(decisions).filter((id) => decisions[id]?.state === 'rejected');
  return new Set([...readSidecar(folder, page).dismissed, ...rejected]);
}

/** The sidecar with these ids dismissed, or restored. Writes nothing. */
export function dismissal(folder: Folder, page: string, ids: readonly string[], undo = false): FileUpdate {
  const others = readSidecar(folder, page).dismissed.filter((id) => !ids.includes(id));
  return updated(folder, page, { dismissed: [...new Set([...others, ...(undo ? [] : ids)])].sort() });
}

/** Where the frontmatter's `generated_at` is, inside any quotes. YAML would read a hash like 1234e56 as a number. */
export function stampRange(text: string): Range | undefined {
  const value = readFrontmatter(text)?.entries.find(({ name }) => name === 'generated_at')?.value;
  if (!value || value.start === value.end) return undefined;
  const quotes = Number(/["']/.test(text.charAt(value.start)));
  return { start: value.start + quotes, end: value.end - quotes };
}

/** Moves a page's `generated_at`: in its text if the frontmatter has one, or else in its sidecar. Writes nothing. */
export function stamp(folder: Folder, page: string, text: string, commit: string): FileUpdate {
  const range = stampRange(text);
  if (range) return { path: page, text: splice(text, [{ ...range, text: commit }]) };
  return updated(folder, page, { generated_at: commit });
}
