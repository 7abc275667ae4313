import { findAll, parseHtml } from '../../html/tree';
import { writeProps } from '../../markdown/escape';
import { readTag } from '../../markdown/tags';
import { splice } from '../../model/apply';

const LAYOUT = /(<(pre|script|style)\b[^]*?<\/\2>)|<[a-z](?:"[^"]*"|[^<>"])*>|\s+/gi;
/** People paste whole documents, and a browser ignores these parts of one that lies within a page. */
const SHOWS_NOTHING =
  /<!doctype[^>]*>|<style[^>]*>\s*<\/style>|<\/?(?:html|head|body)(?:\s[^<>]*)?>|<meta\s(?:charset|name="viewport")[^<>]*>/gi;
const MISTYPED_HREF = /\shref:?"([^"]+)"/;
const OPENER = /<[a-z][a-z\d]*\s/gi;

/** A browser reads a tag with a quote or a comma too many, which would otherwise be shown as text. */
function withMendedTags(html: string): string {
  if ([...html.matchAll(OPENER)].every(({ index }) => readTag(html, index))) return html;
  const broken = findAll(parseHtml(html), ({ start }) => html[start] === '<' && !readTag(html, start));
  const edits = broken.map(({ name, attributes, start, openEnd: end }) => {
    const href = attributes.href ?? MISTYPED_HREF.exec(html.slice(start, end))?.[1];
    const props = Object.entries({ ...(href && { href }), ...attributes })
      .filter(([key, value]) => value && /^[a-z][\w-]*$/.test(key))
      .map(([key, value = '']) => [key, value.replace(/^([^"]*)"$/, '$1')] as const);
    return {
      start,
      end,
      text: `<${name}${writeProps(Object.fromEntries(props))}${html[end - 2] === '/' ? ' /' : ''}>`,
    };
  });
  return splice(html, edits);
}

/** Indentation and blank lines would make Markdown of HTML, except in `<pre>`, where they are content. */
export function tidyHtml(html: string): string {
  return withMendedTags(html.replace(SHOWS_NOTHING, ''))
    .replace(LAYOUT, (all, kept?: string) => kept ?? all.replace(/\s*\n\s*/g, all.startsWith('<') ? ' ' : '\n'))
    .trim();
}
