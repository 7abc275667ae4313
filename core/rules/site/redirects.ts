import { decodePath, isExternal, splitAddress } from '../address';

const WILDCARD = /\/:\w+\*|:\w+\*?|\*/g;
const MAX_HOPS = 50;

/** One slash at the start and none at the end. */
export const tidy = (path: string): string =>
  /^(?!\/)|\/\/|\/$/.test(path) ? `/${path.split('/').filter(Boolean).join('/')}` : path;
export const isPattern = (path: string): boolean => /:[A-Za-z]|\*/.test(path);

type PatternRule = (path: string) => string | undefined;

function patternRule(source: string, destination: string): PatternRule {
  const wildcards = source.match(WILDCARD) ?? [];
  const groups = wildcards.map((part) => (part[0] === '/' ? '(?:/(.*))?' : part.endsWith('*') ? '(.*)' : '([^/]+)'));
  const literals = source.split(WILDCARD).map((text) => text.replace(/[^\w/-]/g, '\\$&'));
  const pattern = new RegExp(`^${literals.map((text, index) => text + (groups[index] ?? '')).join('')}$`);
  const nameOf = (part: string): string => part.replace(/[/:*]/g, '');
  const names = wildcards.map(nameOf);
  return (path) => {
    const values = pattern.exec(path)?.slice(1);
    if (!values) return undefined;
    return destination.replace(/:\w+\*?|\*/g, (part) =>
      names.includes(nameOf(part)) ? (values[names.indexOf(nameOf(part))] ?? '') : part,
    );
  };
}

export type Arrival = { kind: 'path'; path: string; suffix: string } | { kind: 'external' } | { kind: 'cycle' };

/** A site's redirects, with `:slug`, `:slug*` and `*` wildcards. The checks, the proof and the rules all use it. */
export class Redirects {
  private readonly exact = new Map<string, string>();
  private readonly patterns: PatternRule[] = [];

  constructor(
    rules: readonly { from: string; to: string }[],
    private readonly isServed: (path: string) => boolean = () => false,
  ) {
    for (const { from, to } of rules) {
      const source = tidy(decodePath(from));
      if (isPattern(source)) this.patterns.push(patternRule(source, to));
      else if (!this.exact.has(source)) this.exact.set(source, to);
    }
  }

  /** Where a path ends up. It stops at the first that is served, or that no redirect matches. */
  follow(start: string): Arrival {
    let suffix = '';
    for (let path = start, hops = 0; hops < MAX_HOPS; hops++) {
      const to = this.isServed(path) ? undefined : this.destinationOf(path);
      if (to === undefined) return { kind: 'path', path, suffix };
      if (isExternal(to)) return { kind: 'external' };
      const next = splitAddress(to);
      path = tidy(decodePath(next.path));
      suffix = next.suffix || suffix;
    }
    return { kind: 'cycle' };
  }

  /** Whether a redirect sends readers round for ever. A pattern is tried with a made-up name. */
  loops(from: string): boolean {
    const start = tidy(decodePath(from).replace(/:\w+\*?|\*/g, 'any'));
    const to = this.destinationOf(start);
    if (to === undefined || isExternal(to)) return false;
    const next = tidy(decodePath(splitAddress(to).path));
    return (next === start && !this.isServed(start)) || this.follow(next).kind === 'cycle';
  }

  /** Where one step leads. Like the two below, it takes a path that is decoded and tidy. */
  destinationOf(path: string): string | undefined {
    return this.byName(path) ?? this.byPattern(path);
  }

  byName(path: string): string | undefined {
    return this.exact.get(path);
  }

  byPattern(path: string): string | undefined {
    let to: string | undefined;
    for (let index = 0; to === undefined && index < this.patterns.length; index++) to = this.patterns[index]?.(path);
    return to;
  }
}
