import { groupBy } from '../base/lists';
import { qualifiedName } from '../code/symbols';
import type { CodeSymbol, ScanError } from '../code/types';
import type { Tree } from '../git/history';
import { withGenerated } from './generated';
import { withInheritance } from './inheritance';
import { codeOf, familyOf, pairSymbols, type Pair } from './pairing';
import type { Snapshot, Sources } from './sources';
import { describe } from './summary';
import type { ApiChange, ApiDifference } from './types';

/** The symbol as it was, or as it is if it is new. */
export const subjectOf = ({ before, after }: Pair): CodeSymbol => (before ?? after) as CodeSymbol;

/** A C file's headers say what of it is public, and what a module passes on may be declared in a private one. */
function neighboursOf({ modules }: Snapshot, changed: ReadonlySet<string>): string[] {
  return modules.flatMap(({ file, language, dependencies, reexports }) => {
    if (!changed.has(file)) return [];
    if (language === 'c') return dependencies;
    return language === 'python' || language === 'rust' ? reexports.flatMap((passed) => passed.file ?? []) : [];
  });
}

/** Whether the old name still works, as an alias or a re-export of something else. */
function aliasTest(after: Snapshot): (symbol: CodeSymbol) => boolean {
  const passed = after.modules.flatMap(({ file, reexports }) =>
    reexports.flatMap(({ name, original, file: origin }) => (name === original && origin ? `${file} ${name}` : name)),
  );
  const names = new Set(passed);
  return ({ name, parent, file, language }) => {
    if (parent) return false;
    if (names.has(name) || names.has(`${file} ${name}`)) return true;
    return language === 'python' && new RegExp(`^${name} *= *[\\w.]+\\s*$`, 'm').test(after.textOf(file));
  };
}

/** Syntax that a grammar lacks is an error at both revisions, and hides the same symbols in both. */
function newErrors(before: Snapshot, after: Snapshot): ScanError[] {
  const known = new Set(before.errors.map(({ file }) => file));
  return after.errors.filter(({ file }) => !known.has(file));
}

/** Reads only the source files that differ, and their neighbours. The changes have no commits yet. */
export async function compareTrees(sources: Sources, from: Tree, to: Tree): Promise<ApiDifference> {
  const paths = [...new Set([...from.keys(), ...to.keys()])];
  const changed = new Set(paths.filter((path) => from.get(path) !== to.get(path) && sources.isSource(path)));
  if (changed.size === 0) return { changes: [], known: [], errors: [] };
  const read = async (files: string[]): Promise<[Snapshot, Snapshot]> => [
    await sources.snapshot(from, files),
    await sources.snapshot(to, files),
  ];
  const first = await read([...changed]);
  const neighbours = first.flatMap((side) => neighboursOf(side, changed)).filter((path) => !changed.has(path));
  const [before, written] = neighbours.length > 0 ? await read([...changed, ...neighbours]) : first;
  const after = await withGenerated(sources, before, written);

  const errors = newErrors(before, after);
  const broken = new Set(errors.map(({ file }) => file));
  const isAliased = aliasTest(after);
  const paired = await withInheritance(pairSymbols(before, after), sources, before, after);
  const pairs = paired.flatMap((pair): Pair[] => {
    if (!pair.before || (pair.after && !pair.rename)) return [pair];
    // A syntax error hides symbols that are still there.
    if (!isAliased(pair.before) && (pair.after || !broken.has(pair.before.file))) return [pair];
    return pair.after ? [{ after: pair.after }] : [];
  });
  const keyOf = (pair: Pair, name: string | null): string => `${!pair.before} ${familyOf(subjectOf(pair))} ${name}`;
  const isOneSided = (pair: Pair): boolean => !pair.before || !pair.after;
  const wholes = new Set(pairs.filter(isOneSided).map((pair) => keyOf(pair, qualifiedName(subjectOf(pair)))));
  const nameOf = (symbol: CodeSymbol): string => `${symbol.file} ${qualifiedName(symbol)}`;
  const [old, now] = [groupBy(before.symbols, nameOf), groupBy(after.symbols, nameOf)];
  const overloadsOf = (pair: Pair): CodeSymbol[] | undefined => {
    if (!pair.before || !pair.after || pair.rename) return undefined;
    const [was = [], is = []] = [old.get(nameOf(pair.before)), now.get(nameOf(pair.after))];
    return was.length > 1 || is.length > 1 || pair.after.overloads ? is : undefined;
  };
  // A rename speaks for the overloads of a name, and for a value and a type that share one.
  const renamed = new Set(pairs.flatMap((pair) => (pair.rename ? nameOf(subjectOf(pair)) : [])));
  const changes = pairs
    .filter((pair) => pair.after || !renamed.has(nameOf(subjectOf(pair))))
    .filter((pair) => !isOneSided(pair) || !wholes.has(keyOf(pair, subjectOf(pair).parent)))
    .map((pair): ApiChange => {
      const symbol = qualifiedName(subjectOf(pair));
      const diff = {
        file: (pair.after ?? subjectOf(pair)).file,
        before: pair.before ? codeOf(pair.before, before) : '',
        after: pair.after ? codeOf(pair.after, after) : '',
      };
      const overloads = overloadsOf(pair);
      const isExact = pair.rename && pair.rename === 'exact';
      return { ...describe(pair, symbol), symbol, before: pair.before, after: pair.after, isExact, overloads, diff };
    });
  return { changes, known: before.symbols, errors };
}
