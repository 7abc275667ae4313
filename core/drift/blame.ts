import { extname } from 'node:path/posix';
import { memoized } from '../base/lazy';
import { groupBy } from '../base/lists';
import { qualifiedName } from '../code/symbols';
import type { CodeSymbol } from '../code/types';
import type { Touch } from '../git/history';
import { subjectOf } from './difference';
import { visibilityFilesOf, type Sources } from './sources';
import type { ApiChange } from './types';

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

async function firstToAlter(sources: Sources, touches: Touch[], symbol: CodeSymbol): Promise<Touch | undefined> {
  await sources.load(touches.flatMap(({ before, after }) => [before, after]));
  for (const touch of touches) if (await alters(sources, touch, symbol)) return touch;
  return undefined;
}

/** Gives each change the newest commit of the range that altered its declaration, or else its file. */
export async function assignCommits(sources: Sources, range: string, changes: readonly ApiChange[]): Promise<void> {
  const { history } = sources;
  const fileOf = (change: ApiChange): string => (change.kind === 'renamed' ? subjectOf(change) : change.diff).file;
  const files = [...new Set(changes.map(fileOf))];
  const touches = await history.touches(range, [...new Set([...files, ...files.flatMap(visibilityFilesOf)])]);
  const byFile = groupBy(touches, ({ path }) => path);
  const contested = files.map((file) => byFile.get(file) ?? []).filter(({ length }) => length > 1);
  await sources.load(contested.flat().flatMap(({ before, after }) => [before, after]));
  const touchesIn = memoized((commit: string) => history.touches(`${commit}^!`, ['.']));

  /** A commit that only moved the symbol is not the one. Goes on in the file that it moved to, or from. */
  const acrossMove = async ({ commit, path }: Touch, symbol: CodeSymbol): Promise<Touch | undefined> => {
    const isAlike = (other: string): boolean => other !== path && extname(other) === extname(path);
    const others = (await touchesIn(commit)).filter((each) => isAlike(each.path) && sources.isSource(each.path));
    const home = (await firstToAlter(sources, others, symbol))?.path;
    if (home === undefined) return undefined;
    if (!byFile.has(home)) byFile.set(home, await history.touches(range, [home]));
    return firstToAlter(sources, byFile.get(home)?.filter((each) => each.commit !== commit) ?? [], symbol);
  };

  const culprits = new Map<ApiChange, string>();
  for (const change of changes) {
    const symbol = subjectOf(change);
    const own = byFile.get(fileOf(change)) ?? [];
    let culprit: Touch | undefined = (own.length > 1 ? await firstToAlter(sources, own, symbol) : undefined) ?? own[0];
    for (let moves = 0; culprit && moves < MOST_MOVES; moves++) {
      if (!change.before || (culprit.before && culprit.after)) break;
      const next: Touch | undefined = await acrossMove(culprit, symbol);
      if (!next) break;
      culprit = next;
    }
    // A symbol can also come or go by an edit of the module that exports it.
    culprit ??= touches.find(({ path }) => visibilityFilesOf(fileOf(change)).includes(path));
    if (culprit) culprits.set(change, culprit.commit);
  }
  const commits = await history.commits([...new Set(culprits.values())]);
  for (const [change, id] of culprits) change.commit = commits.get(id);
}
