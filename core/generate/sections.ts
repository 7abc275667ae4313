// Cuts a Markdown text into the pieces that a reviewer decides one by one.
import { counter } from '../base/lists';
import { readFrontmatter } from '../markdown/frontmatter';
import { parseMarkdown, rangeOf } from '../markdown/parse';
import { lineStart } from '../model/lines';
import { splitLines } from '../model/text-diff';

const MARKER = /^\s*(<!--|\{\/\*)\s*galley:(begin|end)\b.*(-->|\*\/\})\s*$/;

export interface Section {
  /** The same for the same section of another version, and for no other section of this one. */
  key: string;
  /** Empty for text under no heading. */
  title: string;
  /** The edge of a generated region, which is not decided by itself. */
  isMarker: boolean;
  text: string;
}

type Cut = Omit<Section, 'text'> & { at: number };

function cutsOf(text: string): Cut[] {
  const cuts: Cut[] = [];
  const from = readFrontmatter(text)?.end ?? 0;
  const body = text.slice(from);
  // A person's headings are keyed apart from each region's, so that no change in a region makes them look new.
  const outside: string[] = [];
  let [region, trail] = ['', outside];
  let afterMarker = false;
  for (const node of parseMarkdown(body).children) {
    const { start, end } = rangeOf(node);
    let at = from + lineStart(body, start);
    const lines = splitLines(text.slice(at, from + end));
    if (node.type === 'heading' && body[start] === '#') {
      const title = body.slice(start, end).replace(/^#+|\s\\?\{#[^}]*\}\s*$|[`\\]/g, '');
      trail.length = node.depth - 1;
      trail.push(title.trim());
      cuts.push({ at, key: [region, ...trail].filter(Boolean).join('\n'), title: title.trim(), isMarker: false });
      afterMarker = false;
      continue;
    }
    for (const line of lines) {
      const edge = node.type === 'code' ? undefined : MARKER.exec(line)?.[2];
      if (edge) {
        cuts.push({ at, key: line.trim(), title: '', isMarker: true });
        [region, trail] = edge === 'begin' ? [line.trim(), []] : ['', outside];
        afterMarker = true;
      } else if (afterMarker) {
        const title = /begin (\S+)/.exec(region)?.[1] ?? '';
        cuts.push({ at, key: `text ${region || line.trim()}`, title, isMarker: false });
        afterMarker = false;
      }
      at += line.length;
    }
  }
  return cuts;
}

/** Blank lines go with the section below them, so that adding one leaves the one above as it was. */
function aboveBlankLines(text: string, offset: number): number {
  let at = offset;
  while (at > 0 && text.slice(lineStart(text, at - 1), at).trim() === '') at = lineStart(text, at - 1);
  return at;
}

/** Joined, the sections are the text. */
export function sectionsOf(text: string): Section[] {
  const cuts: Cut[] = [
    { at: 0, key: '', title: '', isMarker: false },
    ...cutsOf(text).map((cut) => ({ ...cut, at: aboveBlankLines(text, cut.at) })),
  ];
  const count = counter();
  return cuts.flatMap(({ at, key, ...rest }, index) => {
    const own = text.slice(at, cuts[index + 1]?.at);
    const twin = count(key) - 1;
    return own === '' ? [] : { ...rest, key: `${key}\0${twin}`, text: own };
  });
}
