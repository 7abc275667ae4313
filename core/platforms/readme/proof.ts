import { visit } from 'jsonc-parser';
import type { ConstructReader, SourceProof, Spot } from '../../proof/syntax';

const BLOCK = /\[block:([\w-]+)\](?=\s*\{)/y;
const VARIABLE = /<<(?:glossary:)?([^<>\n]{1,200})>>/y;
const HTML_BLOCK = /<HTMLBlock[^<>]*>\s*\{`/y;
const EMBED = /<Embed\s/y;
const FOLDERS: Record<string, string> = { doc: 'docs', ref: 'reference', recipe: 'recipes', blog: 'changelog' };

/** The path that a link such as `doc:intro` stands for. */
function readmePath(link: string): string {
  return link.replace(
    /^(doc|ref|page|recipe|changelog|blog):\/?/,
    (_all, kind: string) => `/${FOLDERS[kind] ?? kind}/`,
  );
}

const readReadMeSyntax: ConstructReader = (spot) => {
  const { at, cursor, items } = spot;
  const variable = cursor.match(VARIABLE, at);
  if (variable) {
    const [written, name = ''] = variable;
    items.addProse(name, at + written.length - name.length - 2);
    return at + written.length;
  }
  const html = cursor.match(HTML_BLOCK, at)?.[0];
  const htmlEnd = html && cursor.after('</HTMLBlock>', at);
  if (html && htmlEnd) {
    const from = at + html.length;
    const raw = cursor.text.slice(from, cursor.text.lastIndexOf('`', htmlEnd));
    readInner(spot, raw.replace(/\\([^])/g, '$1'), offsetsIn(raw, from), 'html');
    return htmlEnd;
  }
  const embed = cursor.match(EMBED, at) && cursor.tagAt(at);
  if (embed) {
    for (const { name, value, start } of embed.attributes) if (name === 'title') items.addProse(value, start);
    const url = embed.attributes.find(({ name }) => name === 'url');
    if (url) items.targets.push({ key: url.value.replaceAll('&amp;', '&'), start: url.start, end: url.end });
    return embed.end;
  }
  const block = cursor.match(BLOCK, at);
  const end = block && cursor.after('[/block]', at);
  if (!block || !end) return undefined;
  readMagicBlock(spot, at + block[0].length, end - '[/block]'.length);
  return end;
};

export const proof: SourceProof = { readConstruct: readReadMeSyntax, shownKeys: ['excerpt'], pathOf: readmePath };

/** For each character of a string that is written with escapes at `start`, its offset in the page. */
function offsetsIn(raw: string, start: number): number[] {
  return [...[...raw.matchAll(/\\u[\da-f]{4}|\\?[^]/gi)].map(({ index }) => start + index), start + raw.length];
}

function readInner({ items, readPage }: Spot, text: string, offsets: number[], format: 'md' | 'html'): void {
  const inner = readPage(
    text.replace(/<!doctype[^>]*>/i, (all) => ' '.repeat(all.length)),
    { side: 'source', format, platform: proof },
  );
  const placed = (offset: number): number => offsets[Math.min(offset, offsets.length - 1)] ?? 0;
  for (const kind of ['passages', 'code', 'targets'] as const) {
    for (const item of inner[kind]) items[kind].push({ ...item, start: placed(item.start), end: placed(item.end) });
  }
  items.hasUnfencedCode ||= inner.hasUnfencedCode;
}

/** Goes by the name of each string in the JSON, whatever kind of block holds it. */
function readMagicBlock(spot: Spot, from: number, to: number): void {
  const { cursor, items } = spot;
  const json = cursor.text.slice(from, to);
  const isEmbed = /"url"\s*:/.test(json);
  visit(json, {
    onLiteralValue(value: unknown, offset, length, _line, _column, pathOf) {
      if (typeof value !== 'string' || value === '') return;
      const start = from + offset + 1;
      const range = { start, end: start + length - 2 };
      const offsets = (): number[] => offsetsIn(cursor.text.slice(start, range.end), start);
      const path = pathOf().join('.');
      if (/^codes\.\d+\.code$/.test(path)) {
        const places = offsets();
        for (const { 0: key, index } of value.matchAll(/\S(?:.*\S)?/g)) {
          items.code.push({ key, start: places[index] ?? start, end: places[index + key.length] ?? range.end });
        }
      } else if (/^(title|body|data\.\w+-\d+|images\.\d+\.caption)$/.test(path))
        readInner(spot, value, offsets(), 'md');
      else if (/^codes\.\d+\.name$/.test(path)) items.addProse(value, start);
      else if (/^images\.\d+\.image\.0$/.test(path)) items.targets.push({ key: value, ...range, image: true });
      else if (path === 'url') items.targets.push({ key: value, ...range });
      else if (path === 'html' && !isEmbed) readInner(spot, value, offsets(), 'html');
    },
  });
}
