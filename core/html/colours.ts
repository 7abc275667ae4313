import { find, wordsOf, type HtmlElement } from './tree';

const STYLED = /(?:^|;)\s*(?:background-)?color:\s*([^;]+)/g;
/** Notion's and Confluence's names for the colour of some words, a block or a cell. */
const NAMED = /(?:^|\s)(?:highlight|block-color)-(?!default|gr[ae]y|#)/;
const GREYS = /^(black|white|silver|\w*gr[ae]y|transparent|inherit|initial|unset|currentcolor|windowtext|var\(.*)$/i;
/** How far apart red, green and blue must be. Confluence's own dark blue text stays under it. */
const LEAST_SPREAD = 60;

/** Pasted text carries the greys of the page that it came from, which nobody chose. */
function isChosen(colour: string): boolean {
  const hex = /^#([\da-f]{3}|[\da-f]{6})$/i.exec(colour)?.[1];
  const channels = hex
    ? (hex.length === 3 ? hex.replace(/./g, '$&$&') : hex).match(/../g)?.map((pair) => Number.parseInt(pair, 16))
    : /^rgba?\((\d+)\D+(\d+)\D+(\d+)/.exec(colour)?.slice(1).map(Number);
  return channels ? Math.max(...channels) - Math.min(...channels) >= LEAST_SPREAD : !GREYS.test(colour);
}

function isColoured({ name, attributes }: HtmlElement): boolean {
  const { class: classes = '', style, color, 'data-colorid': id, 'data-highlight-colour': cell } = attributes;
  // A highlight is kept, and a callout gets the colour of its kind.
  if ((name === 'mark' && classes.includes('_background')) || /^(div|figure)$/.test(name)) return false;
  if (id !== undefined || NAMED.test(classes)) return true;
  // A cell's colours are all pale.
  if (cell !== undefined) return !GREYS.test(cell) && !/^#(f4f5f7|f0f1f2|f0f0f0|ffffff)$/i.test(cell);
  if (color !== undefined) return isChosen(color);
  return style !== undefined && [...style.matchAll(STYLED)].some(([, value = '']) => isChosen(value.trim()));
}

/** The first words to which the author gave a colour. */
export const firstColoured = (root: HtmlElement): HtmlElement | undefined =>
  find(root, (element) => isColoured(element) && wordsOf(element) !== '');
