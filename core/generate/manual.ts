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
  for (const section of sectionsOf(old)) {
    const { blocks, isWhole } = manualIn(section.lines);
    let at = sections.findIndex(({ key }) => key === section.key);
    if (at < 0 && !isWhole && blocks.length === 0) continue;
    if (at < 0) {
      // Its heading stays, so that the text is not read as being about its neighbour.
      at = previous + 1;
      sections.splice(at, 0, { key: section.key, lines: section.lines.slice(0, 1) });
    }
    previous = at;
    const target = sections[at] as Section;
    target.lines = isWhole ? section.lines : withBlocks(target.lines, blocks);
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
  const counts = new Map<string, number>();
  const closed = closers(lines);
  let closedUntil = -1;
  lines.forEach((line, at) => {
    if (line.isHeading && at > closedUntil) {
      const title = line.text.replace(/\s*(<!--|\{\s*\/\*).*/, '').trim();
      counts.set(title, (counts.get(title) ?? 0) + 1);
      // A lone marker just above a heading is about that heading.
      const above = lines[at - 1];
      const isAbove = above?.marker === 'manual' && /^\s*[<{]/.test(above.text);
      const taken = isAbove ? (sections.at(-1)?.lines.splice(-1) ?? []) : [];
      sections.push({ key: `${counts.get(title)} ${title}`, lines: taken });
    }
    sections.at(-1)?.lines.push(line);
    closedUntil = closed.get(at) ?? closedUntil;
  });
  return sections;
}

interface Block {
  /** The generated line that it came after. */
  after?: string;
  lines: Line[];
}

/** A marker with no closer claims its whole section. */
function manualIn(lines: Line[]): { blocks: Block[]; isWhole: boolean } {
  const closed = closers(lines);
  const blocks: Block[] = [];
  let after: string | undefined;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] as Line;
    const end = closed.get(at);
    if (line.marker === 'manual' && (end === undefined || line.isHeading)) return { blocks: [], isWhole: true };
    if (end === undefined) after = isBlank(line) ? after : line.text;
    else blocks.push({ after, lines: lines.slice(at, end + 1) });
    at = end ?? at;
  }
  return { blocks, isWhole: false };
}

/** Each block goes after the paragraph that it followed, or else to the end of the section. */
function withBlocks(lines: Line[], blocks: Block[]): Line[] {
  const result = lines.slice(0, lines.findLastIndex((line) => !isBlank(line)) + 1);
  const placed = blocks.map(({ after, lines: own }) => {
    if (after === undefined) return { at: 0, own };
    const found = result.findIndex(
      (line, at) => line.text === after && !result[at + 1]?.inCode && isBlank(result[at + 1] ?? BLANK),
    );
    return { at: found < 0 ? result.length : found + 1, own };
  });
  for (const { at, own } of placed.sort((a, b) => a.at - b.at).reverse()) {
    result.splice(at, 0, ...(at === 0 ? [...own, BLANK] : [BLANK, ...own]));
  }
  return result;
}
