import { groupBy } from '../../base/lists';
import { commonFolder } from '../../base/paths';
import { isAside, productOf } from '../../code/files';
import { qualifiedName } from '../../code/symbols';
import type { CodeModule, CodeSymbol, Scan } from '../../code/types';
import type { Settings } from '../../settings/schema';
import picomatch from 'picomatch';

/** One name in the docs. Overloads, and the parts of a partial type, share it. */
export interface Entry {
  /** With its parents: `Client.send`. */
  name: string;
  symbol: CodeSymbol;
  declarations: CodeSymbol[];
  members: Entry[];
}

export interface Api {
  /** Those that are no member of another. */
  entries: Entry[];
  symbols: CodeSymbol[];
  modules: CodeModule[];
  /** The folder that holds all of the code, with a closing slash, or empty. */
  root: string;
}

/** Files of a generated site, which would otherwise be documented by the next run. */
const SITE_FILE = /(^|\/)(mdx-components\.js|docusaurus\.config\.\w+|sidebars\.[cm]?[jt]s)$/;

export function matcher(patterns: string | string[]): (text: string) => boolean {
  const globs = [patterns].flat().map((pattern) => pattern.replace(/\/$/, '/**'));
  return picomatch(globs, { dot: true });
}

export const withMembers = (entry: Entry): Entry[] => [entry, ...entry.members.flatMap(withMembers)];

/** The scan as a tree, without the files that the settings leave out. */
export function readApi(scan: Scan, { reference }: Settings): Api {
  const isExcluded = matcher(reference?.exclude ?? []);
  const isWanted = ({ file }: { file: string }): boolean => !SITE_FILE.test(file) && !isExcluded(file);
  const symbols = productOf(scan.symbols.filter(isWanted), ({ file }) => file);
  const files = new Set(symbols.map(({ file }) => file));
  const all = new Map<string, Entry>();
  for (const [key, declarations] of groupBy(symbols, (symbol) => `${symbol.module} ${qualifiedName(symbol)}`)) {
    const symbol = declarations[0] as CodeSymbol;
    all.set(key, { name: qualifiedName(symbol), symbol, declarations, members: [] });
  }
  const byName = groupBy([...all.values()], ({ name, symbol }) => `${symbol.language} ${name}`);
  const entries = [...all.values()].filter((entry) => {
    const { parent, module, language } = entry.symbol;
    if (!parent) return true;
    // A Swift extension or a Rust impl may lie in another module than its type.
    const namesakes = byName.get(`${language} ${parent}`) ?? [];
    const owner = all.get(`${module} ${parent}`) ?? (namesakes.length === 1 ? namesakes[0] : undefined);
    return !owner?.members.push(entry);
  });
  for (const { members, symbol } of all.values()) {
    members.sort((a, b) => Number(b.symbol.file === symbol.file) - Number(a.symbol.file === symbol.file));
  }
  return {
    entries,
    symbols,
    modules: scan.modules.filter((module) => isWanted(module) && (!isAside(module.file) || files.has(module.file))),
    root: commonFolder(symbols.map(({ file }) => file)),
  };
}
