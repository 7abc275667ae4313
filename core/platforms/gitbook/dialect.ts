import type { Dialect, Marker } from '../../markdown/dialect';

const VALUE = /="(?:[^"\\{]|\\.|\{(?!%)){0,20000}"/.source;
const OTHER = /(?:[^\n{%]|%(?!\})|\{(?!%))/.source;
// Either every quoted value is read as one, or none is. Trying each both ways would double the time with every value.
const TAG = new RegExp(String.raw`\{%-?\s*[@\w](?:(?:${VALUE}|(?!${VALUE})${OTHER}){0,2000}?|${OTHER}{0,2000}?)%\}`);
const MATH = /\$\$(?:[^$`\n]|\n(?![ \t]*\r?\n)){1,5000}\$\$/;
const MARKER = new RegExp(`${TAG.source}|${MATH.source}`, 'g');

export function findMarkers(text: string): Marker[] {
  return [...text.matchAll(MARKER)].map(({ 0: written, index }) => ({
    start: index,
    end: index + written.length,
    kind: written.startsWith('$') ? 'math' : 'tag',
    shape: 'opaque',
  }));
}

/** Math takes two dollar signs, also within a line, so it is a marker and one sign is text. */
export const GITBOOK: Dialect = {
  syntax: 'commonmark',
  math: false,
  indentedCode: true,
  findMarkers,
  headingId: /<a href="#[^"\n]*" id="([^"\n]+)"><\/a>(?=[ \t]*(?:\r?\n|$))/y,
};
