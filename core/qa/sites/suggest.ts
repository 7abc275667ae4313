import { posix } from 'node:path';
import { lazy } from '../../base/lazy';
import { Nearest } from '../../rules/site/nearest';

export interface Guess {
  found: string;
  isCaseOnly: boolean;
}

const MAX_SWAPS = 300;

/** Two letters typed in the wrong order count as two edits, which is too far for a short name. */
function withSwap(wanted: string, known: ReadonlyMap<string, string>): string | undefined {
  for (let at = Math.min(wanted.length, MAX_SWAPS) - 1; at > 0; at--) {
    const found = known.get(wanted.slice(0, at - 1) + wanted.charAt(at) + wanted.charAt(at - 1) + wanted.slice(at + 1));
    if (found) return found;
  }
  return undefined;
}

/** Finds the path that a broken one most likely meant. The index is built at the first broken one. */
export function guesser(candidates: () => readonly string[]): (wanted: string) => Guess | undefined {
  const index = lazy(() => {
    const all = candidates();
    return { nearest: new Nearest(all), folded: new Map(all.map((path) => [path.toLowerCase(), path])) };
  });
  return (wanted) => {
    const sameLetters = index().folded.get(wanted.toLowerCase());
    const found = sameLetters ?? withSwap(wanted.toLowerCase(), index().folded) ?? index().nearest.to(wanted);
    return found === undefined || found === wanted ? undefined : { found, isCaseOnly: sameLetters !== undefined };
  };
}

/** Encodes only what would end an address in Markdown or in a prop. */
export const asAddress = (path: string): string =>
  path.replace(/[\s()<>"'`%#?{}\\]/g, (character) =>
    /[()']/.test(character) ? `%${character.charCodeAt(0).toString(16)}` : encodeURIComponent(character),
  );

export function relativeAddress(from: string, to: string): string {
  const path = posix.relative(posix.dirname(`/${from}`), `/${to}`);
  return asAddress(path.startsWith('.') ? path : `./${path}`);
}
