import { decodeHTMLStrict } from 'entities';
import type { ConstructReader, SourceProof, Spot } from '../../proof/syntax';

const TAG = /\{%-?\s*(@?[\w/.-]+)((?:"(?:\\.|[^"\\])*"|[^%"]|%(?!\})){0,4000}?)%\}/y;
const ATTRIBUTE = /([\w-]+)="((?:\\.|[^"\\])*)"/g;
const SHOWN = /^(title|caption|description|summary|date|name|status|httpCode|path|baseUrl|host|schemas)$/;
const TARGET = /^(url|src|page)$/;
/** It gives a heading its id, and has nothing to click. */
const HEADING_ANCHOR = /<a href="#[^"]*" id="[^"]*"><\/a>/y;

const unescaped = (value: string): string => decodeHTMLStrict(value.replace(/\\([^\w\s]|_)/g, '$1'));

/** Of a `{% tag %}`, a reader gets its title or caption, and what it embeds, includes or leads to. */
const readGitBookTag: ConstructReader = (spot) => {
  const { at, cursor, items } = spot;
  const anchor = cursor.match(HEADING_ANCHOR, at);
  if (anchor) return at + anchor[0].length;
  const tag = cursor.match(TAG, at);
  if (!tag) return undefined;
  const [written, name] = tag;
  if (name === 'include') items.snippets.push({ key: 'snippet', start: at, end: at + written.length });
  for (const { 1: key = '', 2: value = '', index } of written.matchAll(ATTRIBUTE)) {
    readAttribute(spot, key, value, at + index + key.length + 2);
  }
  return at + written.length;
};

function readAttribute({ items }: Spot, key: string, value: string, start: number): void {
  if (SHOWN.test(key)) items.addProse(value, start);
  else if (value && TARGET.test(key)) {
    items.targets.push({ key: unescaped(value).replace(/^<|>$/g, ''), start, end: start + value.length });
  } else if (key === 'content') {
    for (const { 0: line, index } of value.matchAll(/\S(?:.*\S)?/g)) {
      items.code.push({ key: unescaped(line), start: start + index, end: start + index + line.length });
    }
  }
}

export const proof: SourceProof = { readConstruct: readGitBookTag };
