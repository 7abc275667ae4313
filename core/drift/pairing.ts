// Finds, for each public symbol of one revision, what became of it in the next.
import { posix } from 'node:path';
import { memoized } from '../base/lazy';
import { groupBy } from '../base/lists';
import { qualifiedName } from '../code/symbols';
import { bodyHash } from '../code/tokens';
import type { CodeSymbol } from '../code/types';
import type { Snapshot } from './sources';
import { isCompound, likeness, WORD } from './words';

export interface Pair {
  before?: CodeSymbol;
  after?: CodeSymbol;
  /** Set on a rename. */
  rename?: 'exact' | 'likely';
  isReshaped?: boolean;
}

type Judge = (before: CodeSymbol, after: CodeSymbol, isUnique: boolean) => Pair | undefined;

const NO_BODY = bodyHash('', '');
/** The share of word pairs that two declarations need in common to be one under two names. */
const LIKENESS = 0.7;

export const familyOf = ({ language }: CodeSymbol): string => (language === 'javascript' ? 'typescript' : language);
export const codeOf = ({ file, range }: CodeSymbol, side: Snapshot): string =>
  side.textOf(file).slice(range.start, range.end);

/** Where a type's members must lie: in its file, in its Go package, or anywhere. */
function homeOf({ file, language }: CodeSymbol): string {
  if (language === 'go') return posix.dirname(file);
  return ['python', 'typescript', 'javascript', 'java'].includes(language) ? file : '';
}

const sharedStart = (a: string, b: string): number => [...a, ''].findIndex((letter, at) => letter !== b[at]);

/** The signature, without its layout, its own name, its type's name or the name of a Go receiver. */
function shapeOf({ name, parent, signature, overloads = [] }: CodeSymbol): string {
  const owner = parent?.split('.').at(-1);
  const signatures = [signature, ...overloads].join('\n').replace(/^func \(\w+ /, 'func (');
  const unowned = signatures.replace(WORD, (word) => (word === owner ? name : word));
  return bodyHash(unowned, name);
}

class Pairing {
  readonly pairs: Pair[] = [];
  /** The new qualified names of renamed types, by their old ones. */
  private readonly newNames = new Map<string, string>();
  /** Where the members of a type now lie, by where they lay and its old name. */
  private readonly newHomes = new Map<string, string>();
  private readonly shape = memoized(shapeOf);
  private readonly old: Set<CodeSymbol>;
  private readonly definitions = new Map<string, string>();
  private gone = new Set<CodeSymbol>();
  private come = new Set<CodeSymbol>();

  constructor(
    private readonly before: Snapshot,
    private readonly after: Snapshot,
  ) {
    this.old = new Set(before.symbols);
    for (const side of [before, after]) {
      const inC = side.files.flatMap(({ file, symbols }) => (file.endsWith('.c') ? symbols : []));
      for (const { name, bodyHash } of inC) this.definitions.set(`${side === before} ${name}`, bodyHash);
    }
  }

  /** Types go before their members, which then follow a renamed type. */
  pairLevel(gone: CodeSymbol[], come: CodeSymbol[]): void {
    [this.gone, this.come] = [new Set(gone), new Set(come)];
    const name = (symbol: CodeSymbol): string =>
      `${familyOf(symbol)} ${this.home(symbol)} ${this.parent(symbol)} ${symbol.kind === 'constructor' ? '' : symbol.name}`;
    const place = (symbol: CodeSymbol): string => `${symbol.file} ${this.parent(symbol)} ${symbol.kind}`;
    const same = (): Pair => ({});
    this.match((each) => `${name(each)} ${each.file} ${this.shape(each)}`, same);
    this.match((each) => `${name(each)} ${this.shape(each)}`, same);
    const reshaped = (): Pair => ({ isReshaped: true });
    // An overload is most likely the one that takes as many arguments, or else starts with the same one.
    this.match((each) => `${name(each)} ${each.file} ${each.parameters.length}`, reshaped);
    this.match((each) => `${name(each)} ${each.file} ${each.parameters[0]?.name}`, reshaped);
    this.match((each) => `${name(each)} ${each.file}`, reshaped);
    const ifUnique: Judge = (_before, _after, isUnique) => (isUnique ? reshaped() : undefined);
    // JavaScript that moved is told apart from its own typings.
    this.match((each) => `${name(each)} ${each.language}`, ifUnique);
    this.match(name, ifUnique);

    // Of several copies, such as a build for another runtime, the nearest is the one that it became.
    const copies = groupBy(this.come, name);
    for (const before of this.gone) {
      const nearness = ({ file }: CodeSymbol): number => sharedStart(before.file, file);
      const own = isCompound(before.name) && !before.parent ? copies.get(name(before)) : undefined;
      const [after] = own?.filter((each) => this.come.has(each)).sort((a, b) => nearness(b) - nearness(a)) ?? [];
      if (after) this.take({ before, after, isReshaped: this.shape(before) !== this.shape(after) });
    }

    // Go declares one name in several files, for different builds.
    const unit = (each: CodeSymbol): string => `${name(each)} ${homeOf(each) || each.file}`;
    const survivors = new Map(come.map((each) => [unit(each), each]));
    for (const before of this.gone) {
      const after = survivors.get(unit(before));
      if (after) this.take({ before, after, isReshaped: before.file === after.file });
    }

    const content = (each: CodeSymbol): string =>
      `${familyOf(each)} ${this.home(each)} ${this.parent(each)} ${each.kind} ${this.shape(each)} ${this.body(each)}`;
    this.match(content, (before, after, isUnique) => {
      if (isUnique && this.isTelling(before)) return { rename: 'exact' };
      const isInPlace =
        before.file === after.file && (this.isTelling(before) || (isUnique && this.rank(before) === this.rank(after)));
      return isInPlace ? { rename: 'likely' } : undefined;
    });
    const ifAlike: Judge = (before, after) => {
      const old = codeOf(before, this.before).replaceAll(before.name, after.name);
      const isAlike = this.isTelling(before) && likeness(old, codeOf(after, this.after)) >= LIKENESS;
      return isAlike ? { rename: 'likely', isReshaped: this.shape(before) !== this.shape(after) } : undefined;
    };
    this.match((each) => `${place(each)} ${this.body(each)}`, ifAlike);
    this.match((each) => `${place(each)} ${this.shape(each)}`, ifAlike);
    for (const before of this.gone) this.pairs.push({ before });
    for (const after of this.come) this.pairs.push({ after });
  }

  private match(keyOf: (symbol: CodeSymbol) => string, judge: Judge): void {
    const arrivals = groupBy(this.come, keyOf);
    for (const [key, departures] of groupBy(this.gone, keyOf)) {
      const rivals = arrivals.get(key) ?? [];
      for (const [index, before] of departures.entries()) {
        const after = rivals[index];
        const verdict = after && judge(before, after, departures.length === 1 && rivals.length === 1);
        if (verdict) this.take({ ...verdict, before, after });
      }
    }
  }

  private take(pair: Pair & { before: CodeSymbol; after: CodeSymbol }): void {
    this.gone.delete(pair.before);
    this.come.delete(pair.after);
    const [from, to] = [qualifiedName(pair.before), qualifiedName(pair.after)];
    this.newHomes.set(`${homeOf(pair.before)} ${from}`, homeOf(pair.after));
    if (from !== to) this.newNames.set(from, to);
    if (pair.rename || pair.isReshaped) this.pairs.push(pair);
  }

  private home(symbol: CodeSymbol): string {
    const home = symbol.parent ? homeOf(symbol) : '';
    return (this.old.has(symbol) && this.newHomes.get(`${home} ${symbol.parent}`)) || home;
  }

  private parent(symbol: CodeSymbol): string {
    const parent = symbol.parent ?? '';
    return this.old.has(symbol) ? (this.newNames.get(parent) ?? parent) : parent;
  }

  /** A C prototype's body is that of its definition. */
  private body(symbol: CodeSymbol): string {
    const definition = symbol.language === 'c' && this.definitions.get(`${this.old.has(symbol)} ${symbol.name}`);
    return definition || symbol.bodyHash;
  }

  /** Any two fields of one type look the same, so being alike says little about them. */
  private isTelling(symbol: CodeSymbol): boolean {
    const hasValue = symbol.kind !== 'property' && symbol.signature.includes('=');
    return this.body(symbol) !== NO_BODY || symbol.parameters.length > 0 || hasValue;
  }

  private rank(symbol: CodeSymbol): number {
    const { symbols } = this.old.has(symbol) ? this.before : this.after;
    return symbols.filter(({ file, parent }) => file === symbol.file && parent === symbol.parent).indexOf(symbol);
  }
}

/** Only the symbols that differ. */
export function pairSymbols(before: Snapshot, after: Snapshot): Pair[] {
  const pairing = new Pairing(before, after);
  const depthOf = ({ parent }: CodeSymbol): number => parent?.split('.').length ?? 0;
  const [old, now] = [groupBy(before.symbols, depthOf), groupBy(after.symbols, depthOf)];
  const deepest = Math.max(0, ...old.keys(), ...now.keys());
  for (let depth = 0; depth <= deepest; depth++) pairing.pairLevel(old.get(depth) ?? [], now.get(depth) ?? []);
  return pairing.pairs;
}
