// What the alerts of one page need to know of the other pages, and of code that did not change.
import { memoized } from '../base/lazy';
import { groupBy } from '../base/lists';
import type { CodeSymbol } from '../code/types';
import type { Tree } from '../git/history';
import { coverageOf, type PageComparison, type AlertContext } from './alerts';
import { subjectOf } from './difference';
import { names, spokenName, type Namesakes } from './mentions';
import type { Page } from './page';
import { versionOf } from './page-alerts';
import type { Sources } from './sources';
import type { ApiChange } from './types';
import { isCompound } from './words';

/** A name that is used all over must not turn a comparison into a scan of everything. */
const MOST_FILES_SEARCHED = 200;

/** Finds the symbols that share a name with a changed one that a page mentions. `commit` is absent for staged files. */
export async function findNamesakes(
  sources: Sources,
  cases: readonly PageComparison[],
  tree: Tree,
  commit?: string,
): Promise<Namesakes> {
  const mentioned = cases.flatMap(({ page, difference }) =>
    difference.changes.flatMap(({ before }) => (before && names(page, before.name) ? before : [])),
  );
  const words = new Set(mentioned.filter(({ name, parent }) => !parent || isCompound(name)).map(({ name }) => name));
  const files = (await sources.history.filesWith([...words], commit)).filter((path) => sources.isSource(path));
  const changes = [...new Set(cases.map(({ difference }) => difference))].flatMap(({ changes }) => changes);
  const searched = [...new Set(changes.map(({ diff }) => diff.file)), ...files.slice(0, MOST_FILES_SEARCHED)];
  const symbols: CodeSymbol[] = mentioned.length > 0 ? (await sources.snapshot(tree, searched)).symbols : [];
  // A symbol that moved as it changed is not its own rival.
  const placeOf = ({ file, line, name }: CodeSymbol): string => `${file} ${line} ${name}`;
  const moved = changes.flatMap(({ before, after }) => (before && after && before.file !== after.file ? after : []));
  const selves = new Set(moved.map(placeOf));
  const byName = groupBy(symbols, (symbol) => (selves.has(placeOf(symbol)) ? undefined : symbol.name));
  return (name) => byName.get(name) ?? [];
}

/** Gives each new symbol that no page mentions to one page that covers it: by the structure file, if any does. */
export function assignNewCode(
  cases: readonly PageComparison[],
  pages: readonly Page[],
  namesakes: Namesakes,
): AlertContext['mustMention'] {
  const keyOf = (change: ApiChange): string => `${change.diff.file} ${versionOf(change)}`;
  const isMentioned = memoized((name: string) => pages.some((page) => names(page, name)));
  const owners = new Map<string, string>();
  for (const found of cases.toSorted((a, b) => Number(!a.scope.covers) - Number(!b.scope.covers))) {
    const added = found.difference.changes.filter(({ kind }) => kind === 'added');
    if (added.length === 0) continue;
    const sectionFor = coverageOf(found, namesakes);
    for (const change of added) {
      const symbol = subjectOf(change);
      if (owners.has(keyOf(change)) || !sectionFor(symbol.file) || isMentioned(spokenName(symbol))) continue;
      owners.set(keyOf(change), found.page.file);
    }
  }
  return (page, change) => change.kind === 'added' && owners.get(keyOf(change)) === page;
}
