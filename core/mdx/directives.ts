import type { Marker } from '../markdown/dialect';
import { containerPrefix } from '../markdown/mask';
import { lineEnd, lineStart, nextLineStart } from '../model/lines';

export const OPENER = 'admonition';
/** What follows a title in brackets: the `]`, and any `{…}`. */
export const TITLE_END = 'admonition-title-end';
export const CLOSER = 'admonition-end';

const OPENING = /^:{3,}[ \t]*[A-Za-z][\w-]*(\[|\{(?:"[^"]*"|[^}"])*\}[ \t]*|[ \t]*:?[ \t]*)/;
const AFTER_TITLE = /\](\{[^}]*\})?[ \t]*$/;
const TRAILING_CLOSER = /(?<!:):{3,}[ \t]*$/;

/** The `:::` lines of a page. A closer that a formatter has pulled up to the end of a line of text counts too. */
export function findDirectives(text: string): Marker[] {
  const markers: Marker[] = [];
  for (let at = text.indexOf(':::'); at >= 0; at = text.indexOf(':::', nextLineStart(text, at))) {
    const from = lineStart(text, at);
    const start = from + containerPrefix(text.slice(from, at)).length;
    markers.push(...markersOfLine(text.slice(start, lineEnd(text, at)).trimEnd(), start));
  }
  return markers;
}

function markersOfLine(line: string, start: number): Marker[] {
  const end = start + line.length;
  if (/^:{3,}$/.test(line)) return [{ kind: CLOSER, shape: 'line', start, end }];
  const markers: Marker[] = [];
  const opening = OPENING.exec(line);
  if (opening) {
    const titleEnd = opening[1] === '[' ? AFTER_TITLE.exec(line) : null;
    const length = opening[0].length - (opening[1] === '[' && !titleEnd ? 1 : 0);
    markers.push({ kind: OPENER, shape: 'line', start, end: start + length });
    if (titleEnd) markers.push({ kind: TITLE_END, shape: 'opaque', start: start + titleEnd.index, end });
  }
  const closer = TRAILING_CLOSER.exec(line);
  if (closer && start + closer.index >= (markers.at(-1)?.end ?? start) && !line.startsWith('|')) {
    markers.push({ kind: CLOSER, shape: 'opaque', start: start + closer.index, end });
  }
  return markers;
}
