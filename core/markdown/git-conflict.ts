import type { Document } from './document';
import { ParseError } from './parse';
import { rangeOf } from './tree';

const MARKER = /^\uFEFF?(<{7}|>{7})( |\r?$)/gm;

/** Throws for a conflict that git has left in a page. Markers in code are taken for an example. */
export function refuseGitConflict({ text, fences, rawTexts, expressions }: Document): void {
  if (!text.includes('<<<<<<<')) return;
  const code = [...fences.map(rangeOf), ...rawTexts, ...expressions];
  const markers = [...text.matchAll(MARKER)].filter(
    ({ index }) => !code.some(({ start, end }) => start <= index && index < end),
  );
  const opening = markers.find((marker) => marker[1] === '<<<<<<<');
  if (opening && markers.some((marker) => marker[1] === '>>>>>>>' && marker.index > opening.index))
    throw new ParseError('It has git conflict markers. Resolve the conflict first', opening.index);
}
