// Both of two branches write docs.json, so a hash of it in its state file would conflict in every merge. Each write
// leaves a file with a name of its own instead, in place of those before it.
import { contentHash } from '../files/text';
import type { PageState } from './page-state';
import type { TargetStore } from './target-store';

const RECORD = /\.json\.written\/([\da-f]{16})-([\da-f]{16})?-([\da-f]{16})?$/;

/** The state file that a record belongs to. Any other path is given back. */
export const ownerOf = (file: string): string => file.replace(RECORD, '.json');

export const recordFolder = (stateFile: string): string => `${stateFile}.written`;

function recordsOf(target: TargetStore, stateFile: string): string[] {
  const folder = recordFolder(stateFile);
  const names = target.list(folder);
  const files = new Set([...names.map((name) => `${folder}/${name}`), ...target.journal.paths]);
  return [...files].filter((file) => file.startsWith(`${folder}/`) && RECORD.test(file) && target.has(file)).sort();
}

/** A merge leaves a record from each side. The one that tells of the file as it is now counts. */
export function withRecord(target: TargetStore, stateFile: string, state: PageState): PageState {
  const { written } = state;
  if (written?.hash !== '') return state;
  const records = recordsOf(target, stateFile);
  const present = records.length > 1 && target.hash(written.path);
  const record = records.find((file) => RECORD.exec(file)?.[1] === present) ?? records[0] ?? '';
  const [, hash = '', over, decidedAt] = RECORD.exec(record) ?? [];
  return { ...state, decidedAt, written: { ...written, hash, over } };
}

/** Gives what is left for the state file. */
export function saveRecord(target: TargetStore, stateFile: string, state: PageState, durable: boolean): PageState {
  const { written, decidedAt = '' } = state;
  const record = written && `${recordFolder(stateFile)}/${written.hash}-${written.over ?? ''}-${decidedAt}`;
  if (!written || !record || !RECORD.test(record)) return state;
  // No two have the same content, or git would take one for another renamed.
  if (!target.has(record)) target.write(record, `${contentHash(record)}\n`, durable);
  for (const other of recordsOf(target, stateFile)) if (other !== record) target.remove(other);
  return { ...state, decidedAt: undefined, written: { ...written, hash: '', over: undefined } };
}
