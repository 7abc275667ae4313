import { keepingLatest } from '../../base/latest';
import type { Nodes } from '../../markdown/parse';
import { wordsUnder } from '../../markdown/plain-text';
import type { Range } from '../../model/change';
import { lineEnd, nextLineStart } from '../../model/lines';

export const DEEPEST_HEADING_WITH_ID = 4;

const STRIPPED_FROM_IDS =
  /[?,;:!'"()[\]{}]|\p{Emoji_Modifier}|\p{Emoji_Presentation}|\p{Extended_Pictographic}|\u200D|\uFE0E|\uFE0F/gu;
const HEADING_WITH_ID = /^ {0,3}#{1,6}\s+\S.*?(\{\s*#([^}]+?)\s*\})\s*$/d;
const PLAIN_HEADING = /^ {0,3}#{1,4}[ \t]+(?!\d+[.)]\s|[-+*]\s|[>#]|(?:import|export) |```|~~~)\S/;

/** What Mintlify keeps of an id, or of the fragment of a link. */
export const cleanId = (id: string): string => id.replace(STRIPPED_FROM_IDS, '');

/** Prose is typeset before its id is made, so a straight quote reaches the id as a curly one. */
export function typeset(text: string): string {
  if (!/["']|\.\.\.|--/.test(text)) return text;
  return text
    .replace(/(^|[\s([])"/g, '$1“')
    .replaceAll('"', '”')
    .replace(/(^|[\s([])'/g, '$1‘')
    .replaceAll("'", '’')
    .replace(/\.{3,}/g, '…')
    .replace(/(?<!-)--(?!-)/g, '—');
}

export const wordsOf = (node: Nodes): string => wordsUnder(node, typeset);

/** What Mintlify's slugifier makes of percent-encoded text. The library spends most of a millisecond transliterating it. */
export const slugOfEncoded = (encoded: string): string =>
  encoded
    .replace(/[^a-zA-Z\d%_]+/g, '-')
    // The version that Mintlify pins takes any lone `s` or `t` for a contraction: `user(s)` is `users`.
    .replace(/([a-zA-Z\d])-([ts](?:-|$))/g, '$1$2')
    .replace(/^-|-$/g, '');

export function headingSlug(words: string): string {
  // These are the same once encoded, and most headings have no others.
  if (/^[\w .()!*~-]*$/.test(words)) return slugOfEncoded(words.toLowerCase());
  const encoded = encodeURIComponent(
    words
      .toLowerCase()
      .trim()
      .replace(/\s+/g, '-')
      .replace(/\p{Surrogate}/gu, ''),
  );
  return cleanId(decodeURIComponent(slugOfEncoded(encoded)));
}

/**
 * The offsets of the lines that start with a heading's hashes, outside code as Mintlify sees it. It looks for `{#id}`
 * before it parses, and takes any line that starts with three backticks for a fence.
 */
const headingLines = keepingLatest(1, (text): number[] => {
  const starts: number[] = [];
  let fence: string | undefined;
  let inComment = false;
  for (let start = 0; start < text.length; start = nextLineStart(text, start)) {
    const line = text.slice(start, lineEnd(text, start)).trim();
    const run = line[0] === '`' || line[0] === '~' ? /^(`{3,}|~{3,})/.exec(line)?.[0] : undefined;
    if (fence) fence = run === line && run.startsWith(fence) ? undefined : fence;
    else if (inComment) inComment = !line.includes('*/');
    else if (run) fence = run;
    else if (line.includes('{/*')) inComment = /\{\/\*(?!.*\*\/)/.test(line.replace(/(`+).*?\1/g, ''));
    if (line[0] === '#' && !fence && !inComment) starts.push(start);
  }
  return starts;
});

export function explicitIdCheck(text: string): (lineOffset: number, id: string) => boolean {
  let lines: Set<number> | undefined;
  return (lineOffset, id) => {
    lines ??= new Set(headingLines(text));
    // The heading's words are parsed again on a line of their own, where `1. Install` would be a list.
    const line = text.slice(lineOffset, lineEnd(text, lineOffset));
    // An id that is opened and never closed would run on into the new one.
    const isPlain = PLAIN_HEADING.test(line) && line.lastIndexOf('{#') <= line.lastIndexOf('}');
    return isPlain && lines.has(lineOffset === 1 ? 0 : lineOffset) && cleanId(id) === id && !/[<>&%\s]/.test(id);
  };
}

/** Each `{#id}` that Mintlify understands, with the id that it makes of it. */
export function explicitIds(text: string): (Range & { id: string })[] {
  if (!/\{\s*#/.test(text)) return [];
  return headingLines(text).flatMap((lineOffset) => {
    const match = HEADING_WITH_ID.exec(text.slice(lineOffset, lineEnd(text, lineOffset)));
    const [start, end] = match?.indices?.[1] ?? [];
    if (start === undefined || end === undefined) return [];
    const id = cleanId(match?.[2] ?? '')
      .replace(/[<>&]/g, '')
      .replace(/\s+/g, '-');
    return [{ start: lineOffset + start, end: lineOffset + end, id }];
  });
}
