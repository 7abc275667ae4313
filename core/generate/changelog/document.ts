// Reads a changelog's outline, and adds to its Unreleased part. It only ever inserts.
import { parseMarkdown, rangeOf } from '../../markdown/parse';
import { splice } from '../../model/apply';
import type { Range } from '../../model/change';
import { lineEnd, lineEnding, lineStart } from '../../model/lines';

const CATEGORIES = ['Added', 'Changed', 'Deprecated', 'Removed', 'Fixed', 'Security'] as const;
export type Category = (typeof CATEGORIES)[number];

export interface Entry {
  category: string;
  text: string;
}

export const NEW_CHANGELOG = `# Changelog

Notable changes to this project, in the form of [Keep a Changelog](https://keepachangelog.com/en/1.1.0/).
`;

interface Block extends Range {
  type: string;
  depth: number;
  /** A heading's words, in lower case. */
  title: string;
  items: string[];
}

function blocksOf(text: string): Block[] {
  return parseMarkdown(text).children.map((node) => {
    const source = ({ start, end }: Range): string => text.slice(start, end).trimEnd();
    const { start } = rangeOf(node);
    const whole = source(rangeOf(node));
    return {
      start,
      end: start + whole.length,
      type: node.type,
      depth: node.type === 'heading' ? node.depth : Infinity,
      title: node.type === 'heading' ? whole.replace(/^[#\s[*]+/, '').toLowerCase() : '',
      items: node.type === 'list' ? node.children.map((item) => source(rangeOf(item))) : [],
    };
  });
}

const isUnreleased = ({ title }: Block): boolean => /\bunreleased\b/.test(title);
const isRelease = ({ title }: Block): boolean => /\d+[.-]\d+|^v\d/.test(title);
const categoryOf = ({ title }: Block): Category | undefined =>
  CATEGORIES.find((name) => new RegExp(`^\\W*${name}\\b`, 'i').test(title));

/** A heading and what lies under it, without the link definitions that end a changelog. */
function partOf(blocks: Block[], heading: Block): Block[] {
  const rest = blocks.slice(blocks.indexOf(heading) + 1);
  const next = rest.findIndex((block) => block.depth <= heading.depth || isRelease(block));
  return [heading, ...rest.slice(0, next < 0 ? undefined : next).filter(({ type }) => type !== 'definition')];
}

/** Every list item. Its category is empty where no heading gives one. */
export function entriesOf(text: string): (Entry & { isUnreleased: boolean })[] {
  const blocks = blocksOf(text);
  const heading = blocks.find(isUnreleased);
  const unreleased = new Set(heading && partOf(blocks, heading));
  let category = '';
  return blocks.flatMap((block) => {
    if (block.type === 'heading') category = categoryOf(block) ?? '';
    return block.items.map((item) => ({ category, text: item, isUnreleased: unreleased.has(block) }));
  });
}

function insert(text: string, at: number, added: string): string {
  return splice(text, [{ start: at, end: at, text: added.replaceAll('\n', lineEnding(text)) }]);
}

const after = (text: string, block: Block | undefined, added: string): string =>
  insert(text, lineEnd(text, block?.end ?? 0), added);

function withUnreleased(text: string): string {
  const blocks = blocksOf(text);
  if (blocks.some(isUnreleased)) return text;
  const release = blocks.find(isRelease);
  if (release) return insert(text, lineStart(text, release.start), `${'#'.repeat(release.depth)} [Unreleased]\n\n`);
  const last = blocks.findLast(({ type }) => type !== 'definition') ?? blocks.at(-1);
  return after(text, last, '\n\n## [Unreleased]');
}

function withCategory(text: string, category: Category, entries: Entry[]): string {
  const blocks = blocksOf(text);
  const unreleased = blocks.find(isUnreleased) as Block;
  const part = partOf(blocks, unreleased);
  const items = (bullet = '-'): string => entries.map((entry) => `${bullet} ${entry.text}`).join('\n');
  const heading = part.find((block) => categoryOf(block) === category);
  if (heading) {
    const under = partOf(part, heading);
    const list = under.find((block) => /^[-*+]/.test(block.items[0] ?? ''));
    return list ? after(text, list, `\n${items(list.items[0]?.[0])}`) : after(text, under.at(-1), `\n\n${items()}`);
  }
  const added = `${'#'.repeat(Math.min(6, unreleased.depth + 1))} ${category}\n\n${items()}`;
  const later = part.find((block) => CATEGORIES.indexOf(categoryOf(block) ?? 'Added') > CATEGORIES.indexOf(category));
  return later ? insert(text, lineStart(text, later.start), `${added}\n\n`) : after(text, part.at(-1), `\n\n${added}`);
}

export function withEntries(text: string, entries: Entry[]): string {
  const mark = text.startsWith('\uFEFF') ? '\uFEFF' : '';
  let result = withUnreleased(text.slice(mark.length));
  for (const category of CATEGORIES) {
    const own = entries.filter((entry) => entry.category === category);
    if (own.length > 0) result = withCategory(result, category, own);
  }
  return mark + result;
}
