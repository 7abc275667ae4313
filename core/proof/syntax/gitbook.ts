import { decodeHTMLStrict } from 'entities';
import type { Syntax } from '.';

const TAG = /\{%-?\s*([\w-]+)((?:"[^"\n]*"|[^%"]|%(?!\})){0,4000}?)%\}/y;
const ATTRIBUTE = /([\w-]+)="([^"]*)"/g;

/** Of a `{% tag %}`, a reader gets its title or caption, and what it embeds or offers for download. */
export const readGitBookTag: Syntax = ({ at, cursor, items }) => {
  const tag = cursor.match(TAG, at);
  if (!tag) return undefined;
  const [written, name] = tag;
  for (const { 1: key = '', 2: value = '', index } of written.matchAll(ATTRIBUTE)) {
    const start = at + index + key.length + 2;
    if (key === 'title' || key === 'caption') items.addProse(value, start);
    else if (value && ((name === 'embed' && key === 'url') || (name === 'file' && key === 'src'))) {
      items.targets.push({ key: decodeHTMLStrict(value).replace(/^<|>$/g, ''), start, end: start + value.length });
    }
  }
  return at + written.length;
};
