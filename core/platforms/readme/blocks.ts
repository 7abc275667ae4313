// A magic block is JSON for something that ReadMe now writes as Markdown or a component. It is read as that.
import { z } from 'zod';
import type { Dialect } from '../../markdown/dialect';
import { writeFence, writeProps } from '../../markdown/escape';
import { attempt } from '../../model/errors';
import { CLASSIC, HTML } from './dialect';
import { tidyHtml } from './html-block';

export interface Block {
  type: string;
  text: string;
  dialect: Dialect;
}

const words = z.union([z.string(), z.number().transform(String)]).catch('');
const oneLine = (text: string): string => text.trim().replace(/\s*\n\s*/g, ' ');
const HOLDS_BLOCKS = /^\s*(```|~~~|[-*+] |\d+\. |#{1,6} |>)/m;
const ALIGNMENTS: Record<string, string> = { center: ':-:', right: '--:' };
const MAX_CELLS = 100_000;

const code = z
  .object({ codes: z.array(z.object({ code: words, language: words, name: words })) })
  .transform(({ codes }) =>
    codes
      .filter((each) => each.code.trim() || each.name)
      .map((each) => writeFence(each.code.replace(/\s+$/, ''), oneLine(`${each.language || 'text'} ${each.name}`)))
      .join('\n'),
  );

const callout = z.object({ type: words, title: words, body: words }).transform(({ type, title, body }) => {
  const heading = title.trim() && (/\*\*|__/.test(title) ? oneLine(title) : `**${oneLine(title)}**`);
  return `<Callout${writeProps({ theme: type })}>\n${[heading, body.trim()].filter(Boolean).join('\n\n')}\n</Callout>`;
});

const image = z
  .object({ images: z.array(z.object({ image: z.array(words).catch([]), caption: words, sizing: words })) })
  .transform(({ images }) =>
    images
      .map(({ image: [src, name, third], caption, sizing }) => {
        if (!src) return caption;
        // The third entry is the alt text in newer blocks, and the width in older ones.
        const alt = third && !/^\d+$/.test(third) ? third : name;
        const props = writeProps({ src, alt: alt || undefined, width: sizing || undefined });
        return caption.trim() ? `<Image${props}>\n${caption.trim()}\n</Image>` : `<Image${props} />`;
      })
      .join('\n\n'),
  );

const parameters = z
  .object({ data: z.record(z.string(), words), align: z.array(words).catch([]) })
  .transform(({ data, align }) => {
    // `cols` and `rows` can be out of date, so the cells themselves give the size.
    const places = Object.keys(data)
      .filter((key) => data[key])
      .map((key) => key.split('-').map(Number));
    const count = (axis: number): number =>
      places.reduce((most, place) => Math.max(most, (place[axis] ?? 0) + 1 || 0), 0);
    if (count(0) * count(1) > MAX_CELLS || count(1) > MAX_CELLS) return undefined;
    const row = (name: string | number): string[] =>
      Array.from({ length: count(1) }, (_, column) => data[`${name}-${column}`]?.trim() ?? '');
    const rows = [row('h'), ...Array.from({ length: count(0) }, (_, index) => row(index))];
    if (places.length === 0) return '';
    return rows.flat().some((cell) => cell.includes('\n') && HOLDS_BLOCKS.test(cell))
      ? htmlTable(rows)
      : pipeTable(rows, align);
  });

function pipeTable([head = [], ...body]: string[][], align: string[]): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replace(/\\?\|/g, '\\|').replace(/[ \t]*\r?\n/g, '<br />')).join(' | ')} |`;
  return [head, head.map((_, column) => ALIGNMENTS[align[column] ?? ''] ?? '---'), ...body].map(line).join('\n');
}

function htmlTable([head = [], ...body]: string[][]): string {
  const row = (cells: string[], tag: string): string =>
    `<tr>\n${cells.map((cell) => `<${tag}>\n\n${cell}\n\n</${tag}>\n`).join('')}</tr>\n`;
  return `<table>\n<thead>\n${row(head, 'th')}</thead>\n<tbody>\n${body.map((cells) => row(cells, 'td')).join('')}</tbody>\n</table>`;
}

const recipe = z
  .object({ title: words, slug: words, link: words })
  .transform((props) => `<Recipe${writeProps(props)} />`);

const BLOCKS = new Map<string, z.ZodType<string | undefined>>(
  Object.entries({
    code,
    callout,
    image,
    parameters,
    table: parameters,
    recipe,
    'tutorial-tile': recipe,
    'api-header': z.object({ title: words }).transform(({ title }) => title.trim() && `## ${oneLine(title)}`),
    embed: z
      .object({ url: z.string(), title: words, html: words, iframe: z.boolean().catch(false) })
      .transform(
        ({ url, title, html, iframe }) =>
          `<Embed${writeProps({ url, title, html: encodeURIComponent(html.replace(/\p{Surrogate}/gu, '')), iframe: iframe || undefined })} />`,
      ),
    html: z.object({ html: words }).transform(({ html }) => html),
  }),
);

const htmlBlock = (type: string, html: string): Block => ({ type, text: tidyHtml(html), dialect: HTML });

/** What a magic block or an `<HTMLBlock>` holds. Nothing for an unknown kind, or JSON that is not valid. */
export function readBlock(written: string): Block | undefined {
  if (written.startsWith('<')) {
    return htmlBlock(
      'html',
      written.slice(written.indexOf('`') + 1, written.lastIndexOf('`')).replace(/\\([\\`$"'])/g, '$1'),
    );
  }
  const type = written.slice('[block:'.length, written.indexOf(']'));
  const data = written.slice(written.indexOf('{'), written.lastIndexOf('}') + 1).replace(/^[ \t>]+/gm, '');
  const json: unknown = attempt(() => JSON.parse(data));
  const text = BLOCKS.get(type)?.safeParse(json).data;
  if (text === undefined) return undefined;
  return type === 'html' ? htmlBlock(type, text) : { type, text, dialect: CLASSIC };
}
