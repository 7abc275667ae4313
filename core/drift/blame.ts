import { qualifiedName } from '../code/symbols';
import type { CodeSymbol } from '../code/types';
import type { Touch } from '../git/history';
import { subjectOf } from './difference';
import { gatekeepersOf, type Sources } from './sources';
import type { ApiChange } from './types';
import { groupBy } from './words';

/** A signature lies within this many bytes of its name. */
const REACH = 600;

/** Spares a parse of each version in which nothing near the name differs. */
function surroundings(bytes: Buffer, name: string): string {
  let text = '';
  for (let at = bytes.indexOf(name); at >= 0; at = bytes.indexOf(name, at + REACH)) {
    text += bytes.toString('latin1', bytes.lastIndexOf('\n', at) + 1, at + 2 * REACH);
  }
  return text;
}

async function alters(sources: Sources, { path, before, after }: Touch, symbol: CodeSymbol): Promise<boolean> {
  const [old, now] = [before, after].map((id) => surroundings(sources.bytes(id), symbol.name));
  if (old === now) return false;
  const stateAt = async (id?: string): Promise<string> =>
    (id ? (await sources.scan(path, id)).symbols : [])
      .filter((each) => qualifiedName(each) === qualifiedName(symbol))
      .map(({ signatureHash }) => signatureHash)
      .join();
  return (await stateAt(before)) !== (await stateAt(after));
}

/** Gives each change the newest commit of the range that altered its declaration, or else its file. */
export async function attribute(sources: Sources, range: string, changes: readonly ApiChange[]): Promise<void> {
  const fileOf = (change: ApiChange): string => (change.kind === 'renamed' ? subjectOf(change) : change.diff).file;
  const touches = await sources.history.touches(range, [...new Set(changes.map(fileOf))]);
  const byFile = groupBy(touches, ({ path }) => path);
  const doubtful = [...new Set(changes.map(fileOf))].map((file) => byFile.get(file) ?? []);
  await sources.load(doubtful.flatMap((own) => (own.length > 1 ? own.flatMap((one) => [one.before, one.after]) : [])));
  const culprits = new Map<ApiChange, string>();
  let gates: Touch[] | undefined;
  for (const change of changes) {
    const own = byFile.get(fileOf(change)) ?? [];
    let [culprit] = own;
    for (const touch of own.length > 1 ? own : []) {
      if (!(await alters(sources, touch, subjectOf(change)))) continue;
      culprit = touch;
      break;
    }
    // A symbol can also come or go by an edit of the module that exports it.
    if (!culprit) {
      gates ??= await sources.history.touches(range, changes.map(fileOf).flatMap(gatekeepersOf));
      culprit = gates.find(({ path }) => gatekeepersOf(fileOf(change)).includes(path));
    }
    if (culprit) culprits.set(change, culprit.commit);
  }
  const commits = await sources.history.commits([...new Set(culprits.values())]);
  for (const [change, id] of culprits) change.commit = commits.get(id);
}
