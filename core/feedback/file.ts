export interface FeedbackItem {
  path: string;
  /** A line of the output. Absent for a comment on the whole page. */
  line?: number;
  text: string;
}

export interface ReadItem extends FeedbackItem {
  /** Where it stands in the feedback file. */
  fileLine: number;
}

/** A part of a feedback file that became no comment. `line` is a line of that file. */
export interface UnplacedLine {
  line: number;
  text: string;
  reason: string;
}

export interface ParsedFeedback {
  items: ReadItem[];
  unplaced: UnplacedLine[];
}

/** A comment as it is being read. */
interface Block {
  fileLine: number;
  heading: string | undefined;
  /** The column of its text, to which its later lines are indented. */
  indent: number;
  lines: string[];
}

const HEADING = /^ ?(#{1,6})\s+(\S.*)$/s;
const BULLET = /^([ \t]*(?:[-*+•–]|\d{1,3}[.)])(?:\s|$))(?:[ \t]*\[ \])?(.*)$/s;
const LINE_PREFIX =
  /^[*_]{0,2}(?:lines?|ln|l)\.?\s?(\d+)(?:\s?[-–]\s?L?\d+)?[*_]{0,2}(?:\s?[:：](?:\*\*|__|[*_](?=\s))?|\s[-–—](?=\s))/i;
const GENERAL_PREFIX = /^[*_]{0,2}general[*_]{0,2}\s?[:：](?:\*\*|__|[*_](?=\s))?/i;
const FENCE = /^(```|~~~)/;
const RULE = /^(-{3,}|\*{3,}|_{3,}|={3,})\s*$/;

/** A comment whose line is gone is about its page, and quotes that line. */
export const writeOutdated = (text: string, quote: string): string =>
  `${text} (outdated: it was about "${quote.trim()}")`;

export function readOutdated(written: string): { text: string; quote?: string } {
  const note = / \(outdated: it was about "(.+)"\)$/.exec(written);
  return note ? { text: written.slice(0, note.index), quote: note[1] } : { text: written };
}

const RESOLVED = ' (resolved in Galley)';

export const writeResolved = (text: string, resolved: boolean): string => (resolved ? text + RESOLVED : text);

export function readResolved(written: string): { text: string; resolved?: true } {
  return written.endsWith(RESOLVED) ? { text: written.slice(0, -RESOLVED.length), resolved: true } : { text: written };
}

/** Pages come in the order of their first comment. A comment's later lines are indented under its bullet. */
export function formatFeedback(items: readonly FeedbackItem[]): string {
  const pages = new Map<string, string>();
  for (const { path, line, text } of items) {
    const body = text
      .trim()
      .replace(/\r\n?/g, '\n')
      .replace(/\n(?!\n)/g, '\n  ');
    pages.set(path, `${pages.get(path) ?? ''}- ${line === undefined ? 'General' : `Line ${line}`}: ${body}\n`);
  }
  // Backticks keep a path that would be read as markup, or lose its ends, as it is.
  const heading = (path: string): string => (pathIn(path) === path ? path : `\`${path}\``);
  return [...pages].map(([path, bullets]) => `## ${heading(path)}\n\n${bullets}`).join('\n');
}

/** `findPage` gives the page that a heading names. The comments of a heading that names none are unplaced. */
export function parseFeedback(
  text: string,
  findPage: (path: string) => string | undefined = (path) => path,
): ParsedFeedback {
  const { blocks, unplaced } = readBlocks(text);
  const items: ReadItem[] = [];
  for (const block of blocks) {
    const written = block.lines.join('\n').trim();
    const [prefix = '', digits] = LINE_PREFIX.exec(written) ?? GENERAL_PREFIX.exec(written) ?? [];
    const comment = written.slice(prefix.length).trim();
    const line = digits === undefined ? undefined : Number(digits);
    const path = block.heading === undefined ? undefined : findPage(block.heading);
    const refuse = (reason: string): number => unplaced.push({ line: block.fileLine, text: written, reason });
    if (written === '') continue;
    if (block.heading === undefined) refuse('No `## path/to/page.mdx` heading comes before it.');
    else if (path === undefined) refuse(`No page is called ${block.heading}.`);
    else if (comment === '') refuse('The comment is empty.');
    else if (line === undefined) items.push({ path, text: comment, fileLine: block.fileLine });
    else if (line < 1 || !Number.isSafeInteger(line)) refuse(`There is no line ${digits}.`);
    else items.push({ path, line, text: comment, fileLine: block.fileLine });
  }
  return { items, unplaced: unplaced.sort((a, b) => a.line - b.line) };
}

function readBlocks(text: string): { blocks: Block[]; unplaced: UnplacedLine[] } {
  const blocks: Block[] = [];
  const unplaced: UnplacedLine[] = [];
  const lines = text.replace(/^\uFEFF/, '').split(/\r\n?|\n/);
  let heading: string | undefined;
  let open: Block | undefined;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? '';
    const start = (indent: number, first: string): Block => ({ fileLine: index + 1, heading, indent, lines: [first] });
    const [, hashes, title] = HEADING.exec(line) ?? [];
    const [, marker, rest = ''] = BULLET.exec(line) ?? [];
    const inner = open && withoutIndent(line, open.indent);
    if (open && inner !== undefined) open.lines.push(inner);
    else if (line.trim() === '') open?.lines.push('');
    else if (RULE.test(line)) open = undefined;
    else if (title !== undefined) {
      const path = pathIn(title);
      // `# Review notes` is the file's title, and `# intro.mdx` is a page.
      heading = hashes === '#' && !/\/|\.\w+$/.test(path) ? undefined : path;
      open = undefined;
    } else if (marker !== undefined) blocks.push((open = start(marker.length, rest)));
    else if (LINE_PREFIX.test(line) || GENERAL_PREFIX.test(line)) blocks.push((open = start(2, line)));
    else if (open && FENCE.test(line)) {
      const last = fenceEnd(lines, index);
      for (const code of lines.slice(index, last + 1)) open.lines.push(code);
      index = last;
    } else if (open && open.lines.at(-1) !== '') open.lines.push(line.trimStart());
    else {
      unplaced.push({ line: index + 1, text: line, reason: 'It is not a bullet. Start a comment with `- `.' });
      open = undefined;
    }
  }
  return { blocks, unplaced };
}

/** Undefined for a line that is not indented so far. */
function withoutIndent(line: string, indent: number): string | undefined {
  if (line.startsWith(' '.repeat(indent))) return line.slice(indent);
  return line.startsWith('\t') && indent <= 2 ? line.slice(1) : undefined;
}

/** The last line of a fence that someone pasted without indenting it. An unclosed one takes in nothing. */
function fenceEnd(lines: string[], first: number): number {
  for (let index = first + 1; index < lines.length; index++) if (FENCE.test(lines[index] ?? '')) return index;
  return first;
}

function pathIn(title: string): string {
  const bare = title.trim().replace(/ #+$|:$/, '');
  const quoted = /^`(.+)`$/s.exec(bare)?.[1];
  if (quoted !== undefined) return quoted;
  const inner = /^\*\*(.+)\*\*$/.exec(bare)?.[1] ?? /^\[([^\]]+)\]\([^)]*\)$/.exec(bare)?.[1] ?? bare;
  return inner.replaceAll('\\', '/').replace(/^\.?\//, '');
}
