import { counter } from '../base/lists';
import { readLines, type Line } from './markers';

/** A heading and the lines up to the next one. The first section of a region may have no heading. */
interface Section {
  key: string;
  lines: Line[];
}

const BLANK: Line = { text: '', ending: '', number: 0, inCode: false };
const isBlank = (line: Line): boolean => line.text.trim() === '';

/** A region's new text, with what a person marked `@manual` in its old lines. */
export function keepManual(old: Line[], fresh: string): string {
  if (!old.some(({ marker }) => marker === 'manual')) return fresh;
  const sections = sectionsOf(readLines(fresh));
  let previous = 0;
  let isUnderMarker = false;
  for (const section of sectionsOf(old)) {
    const { blocks, tail, isWhole } = manualIn(section.lines);
    let at = sections.findIndex(({ key }) => key === section.key);
    // A lone marker also claims the headings after it, up to the next one that is generated.
    const isOwn: boolean = isWhole || (isUnderMarker && at < 0);
    isUnderMarker = isOwn || tail.length > 0;
    if (at < 0 && !isUnderMarker && blocks.length === 0) continue;
    if (at < 0) {
      // Its heading stays, so that the text is not read as being about its neighbour.
      at = previous + 1;
      sections.splice(at, 0, { key: section.key, lines: section.lines.slice(0, 1) });
    }
    previous = Math.max(previous, at);
    const target = sections[at] as Section;
    target.lines = isOwn ? section.lines : [...withBlocks(withoutRepeats(target.lines, tail), blocks), BLANK, ...tail];
  }
  return sections
    .map(({ lines }) => joined(lines))
    .filter(Boolean)
    .join('\n\n');
}

function joined(lines: Line[]): string {
  const filled = lines.slice(
    lines.findIndex((line) => !isBlank(line)),
    lines.findLastIndex((line) => !isBlank(line)) + 1,
  );
  return filled.map(({ text }) => text).join('\n');
}

/** The index of the line that closes each `@manual` that is closed. */
function closers(lines: Line[]): Map<number, number> {
  const found = new Map<number, number>();
  let open: number | undefined;
  lines.forEach(({ marker }, at) => {
    if (marker === 'manual') open = at;
    if (marker !== 'end-manual' || open === undefined) return;
    found.set(open, at);
    open = undefined;
  });
  return found;
}

function sectionsOf(lines: Line[]): Section[] {
  const sections: Section[] = [{ key: '', lines: [] }];
  const count = counter();
  const closed = closers(lines);
  let closedUntil = -1;
  lines.forEach((line, at) => {
    if (line.isHeading && at > closedUntil) {
      const title = line.text.replace(/\s*(<!--|\{\s*\/\*).*/, '').trim();
      // A lone marker just above a heading is about that heading.
      const above = sections.at(-1)?.lines ?? [];
      const last = above.findLastIndex((each) => !isBlank(each));
      const isAbove = above[last]?.marker === 'manual' && /^\s*[<{]/.test(above[last].text);
      const taken = isAbove ? above.splice(last) : [];
      sections.push({ key: `${count(title)} ${title}`, lines: taken });
    }
    sections.at(-1)?.lines.push(line);
    closedUntil = closed.get(at) ?? closedUntil;
  });
  return sections;
}

interface Block {
  /** The generated line that it came after. */
  after?: string;
  /** How many such lines came before it. */
  count: number;
  lines: Line[];
}

/** A marker with no closer claims the rest of its section, and all of it when it stands beside the heading. */
function manualIn(lines: Line[]): { blocks: Block[]; tail: Line[]; isWhole: boolean } {
  const closed = closers(lines);
  const blocks: Block[] = [];
  const counts = new Map<string | undefined, number>();
  let after: string | undefined;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] as Line;
    const end = closed.get(at);
    if (line.marker === 'manual' && (end === undefined || line.isHeading)) {
      const isWhole = lines.slice(0, at).every((each) => each.isHeading || isBlank(each));
      return { blocks, tail: lines.slice(at), isWhole };
    }
    if (end === undefined) after = isBlank(line) ? after : line.text;
    else blocks.push({ after, count: counts.get(after) ?? 0, lines: lines.slice(at, end + 1) });
    if (end === undefined) counts.set(line.text, (counts.get(line.text) ?? 0) + 1);
    at = end ?? at;
  }
  return { blocks, tail: [], isWhole: false };
}

/** Each block goes after the paragraph that it followed, or else to the end of the section. */
function withBlocks(lines: Line[], blocks: Block[]): Line[] {
  const result = lines.slice(0, lines.findLastIndex((line) => !isBlank(line)) + 1);
  const placed = blocks.map(({ after, count, lines: own }) => {
    if (after === undefined) return { at: 0, own };
    const next = result.flatMap(({ text }, at) => (text === after ? at + 1 : []))[count - 1] ?? result.length;
    const gap = result.findIndex((line, at) => at >= next && isBlank(line) && !line.inCode);
    return { at: gap < 0 ? result.length : gap, own };
  });
  for (const { at, own } of placed.sort((a, b) => a.at - b.at).reverse()) {
    result.splice(at, 0, ...(at === 0 ? [...own, BLANK] : [BLANK, ...own]));
  }
  return result;
}

/** The lines without the paragraphs that the person's own part already has. */
function withoutRepeats(lines: Line[], own: Line[]): Line[] {
  const said = new Set(paragraphsOf(own.slice(1)).map(joined));
  return paragraphsOf(lines)
    .filter((paragraph) => !said.has(joined(paragraph)))
    .flatMap((paragraph) => [...paragraph, BLANK]);
}

function paragraphsOf(lines: Line[]): Line[][] {
  const paragraphs: Line[][] = [[]];
  for (const line of lines) {
    if (isBlank(line) && !line.inCode) paragraphs.push([]);
    else paragraphs.at(-1)?.push(line);
  }
  return paragraphs.filter(({ length }) => length > 0);
}
