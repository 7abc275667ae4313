import type { Dialect, Marker } from '../../markdown/dialect';

const OPENER =
  /\[block:[\w-]+\](?=\s*\{)|<HTMLBlock\b[^<>]*>(?=\s*\{`)|(?<![\\<])<<(?:glossary:[^<>\n]+|[\p{L}\p{N}_](?:[\p{L}\p{N}_:. -]*[\p{L}\p{N}_])?)>>/gu;
const CLOSERS = { 'magic-block': /(?<=\}[\s>]*)\[\/block\](?![^\n"]*",?\r?$)/gm, 'html-block': /`\}\s*<\/HTMLBlock>/g };

function findMarkers(text: string): Marker[] {
  const markers: Marker[] = [];
  const unclosed = new Set<string>();
  for (const { 0: opener, index: start } of text.matchAll(OPENER)) {
    if (start < (markers.at(-1)?.end ?? 0)) continue;
    if (opener.startsWith('<<')) {
      markers.push({ kind: 'variable', shape: 'opaque', start, end: start + opener.length });
      continue;
    }
    const kind = opener.startsWith('[') ? 'magic-block' : 'html-block';
    const closer = CLOSERS[kind];
    closer.lastIndex = start;
    if (!unclosed.has(kind) && closer.test(text)) markers.push({ kind, shape: 'opaque', start, end: closer.lastIndex });
    else unclosed.add(kind);
  }
  return markers;
}

/** The older editor's Markdown. */
export const CLASSIC: Dialect = { syntax: 'commonmark', math: false, indentedCode: true, findMarkers };
export const MDX: Dialect = { syntax: 'mdx', math: false, indentedCode: false, findMarkers };
/** The content of an HTML block, where indentation means nothing. */
export const HTML: Dialect = { syntax: 'commonmark', math: false, indentedCode: false };
