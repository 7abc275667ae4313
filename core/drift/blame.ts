import { qualifiedName } from '../code/symbols';
import type { CodeSymbol } from '../code/types';
import type { Touch } from '../git/history';
import { subjectOf } from './difference';
import { gatekeepersOf, type Sources } from './sources';
import type { ApiChange } from './types';
import { groupBy } from './words';

/** A signature lies within this many bytes of its name. */
const REACH = 600;
const MOST_MOVES = 5;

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
  const stateAt = async (id?: string): Promise<string> => {
    const scan = id ? await sources.scan(path, id) : undefined;
    const own = [...(scan?.symbols ?? []), ...(scan?.hidden ?? [])];
    return own.flatMap((each) => (qualifiedName(each) === qualifiedName(symbol) ? each.signatureHash : [])).join();
  };
  return (await stateAt(before)) !== (await stateAt(after));
}

async function newestToAlter(sources: Sources, own: readonly Touch[], symbol: CodeSymbol): Promise<Touch | undefined> {
  if (own.length > 1) {
    await sources.load(own.flatMap(({ before, after }) => [before, after]));
    for (const touch of own) if (await alters(sources, touch, symbol)) return touch;
  }
  return own[0];
}

/** Where a commit that deleted a symbol's file put the symbol. */
async function nextHome(sources: Sources, touches: readonly Touch[], symbol: CodeSymbol): Promise<string | undefined> {
  const added = touches.filter(({ path, before }) => !before && sources.isSource(path));
  await sources.load(added.map(({ after }) => after));
  for (const touch of added) if (await alters(sources, touch, symbol)) return touch.path;
  return undefined;
}

/** Gives each change the newest commit of the range that altered its declaration, or else its file. */
export async function attribute(sources: Sources, range: string, changes: readonly ApiChange[]): Promise<void> {
  const { history } = sources;
  const fileOf = (change: ApiChange): string => (change.kind === 'renamed' ? subjectOf(change) : change.diff).file;
  const files = [...new Set(changes.map(fileOf))];
  const touches = await history.touches(range, [...new Set([...files, ...files.flatMap(gatekeepersOf)])]);
  const byFile = groupBy(touches, ({ path }) => path);
  const contested = files.map((file) => byFile.get(file) ?? []).filter(({ length }) => length > 1);
  await sources.load(contested.flat().flatMap(({ before, after }) => [before, after]));
  const byCommit = new Map<string, Touch[]>();

  const culprits = new Map<ApiChange, string>();
  for (const change of changes) {
    const symbol = subjectOf(change);
    let culprit = await newestToAlter(sources, byFile.get(fileOf(change)) ?? [], symbol);
    for (let moves = 0; culprit && !culprit.after && moves < MOST_MOVES; moves++) {
      const { commit } = culprit;
      if (!byCommit.has(commit)) byCommit.set(commit, await history.touches(`${commit}^!`, ['.']));
      const home = await nextHome(sources, byCommit.get(commit) ?? [], symbol);
      if (home === undefined) break;
      if (!byFile.has(home)) byFile.set(home, await history.touches(range, [home]));
      culprit = await newestToAlter(sources, byFile.get(home) ?? [], symbol);
    }
    // A symbol can also come or go by an edit of the module that exports it.
    culprit ??= touches.find(({ path }) => gatekeepersOf(fileOf(change)).includes(path));
    if (culprit) culprits.set(change, culprit.commit);
  }
  const commits = await history.commits([...new Set(culprits.values())]);
  for (const [change, id] of culprits) change.commit = commits.get(id);
}
