// The only HTML that reaches the window. No attribute here can name an address, a style or a handler.
import type { RawTag, TagPreview } from '../rules/preview-syntax';

const words = (list: string): string[] => list.split(/\s+/);

const KEPT =
  words(`p div span br hr h1 h2 h3 h4 h5 h6 ul ol li dl dt dd blockquote table thead tbody tfoot tr th td caption
  b strong i em u s del ins mark small sub sup code kbd samp var abbr cite q`);
const AS_BLOCK = words(
  'section article aside header footer main nav center address form fieldset legend figcaption summary',
);

/** The tag that is drawn for one that is written. */
export const SAFE_TAGS: ReadonlyMap<string, string> = new Map([
  ...KEPT.map((name): [string, string] => [name, name]),
  ...AS_BLOCK.map((name): [string, string] => [name, 'div']),
  ['strike', 's'],
  ['tt', 'code'],
  ['button', 'kbd'],
]);

/** Shown as their code. */
export const NEVER_RUN: ReadonlySet<string> = new Set(words('script style link base input select textarea'));

const embed: TagPreview = { as: 'embed', address: 'src|data|<source>src' };

/** What HTML's own tags mean on every platform. */
export const HTML_TAGS: Record<string, TagPreview> = {
  a: { as: 'link', address: 'href' },
  img: { as: 'image', address: 'src', title: 'alt' },
  pre: { as: 'code' },
  details: { as: 'accordion', title: '<summary>', open: 'open' },
  figure: { as: 'frame', title: '<figcaption>' },
  ...Object.fromEntries(words('iframe video audio embed object').map((name) => [name, embed])),
  ...Object.fromEntries(words('head title meta template colgroup col').map((name) => [name, { as: 'hidden' }])),
};

const NUMBERS: Record<string, string> = { colspan: 'colSpan', rowspan: 'rowSpan', start: 'start' };

export function safeAttributes({ name, props }: RawTag): Record<string, string | number> {
  const safe: Record<string, string | number> = {};
  for (const [key, value] of Object.entries(props)) {
    const number = Object.hasOwn(NUMBERS, key.toLowerCase()) && NUMBERS[key.toLowerCase()];
    if (number && /^\d{1,6}$/.test(String(value))) safe[number] = Number(value);
  }
  const align = name === 'center' ? 'center' : props.align;
  if (align === 'center' || align === 'right') safe['data-align'] = align;
  if (name === 'li' && typeof props.checked === 'boolean') safe['data-task'] = props.checked ? 'done' : 'open';
  return safe;
}
