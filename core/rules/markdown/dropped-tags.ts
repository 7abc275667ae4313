import { elementAround, tokensWithin, type Document } from '../../markdown/document';
import { attributeOf, contentOf, isHtmlName, type Element } from '../../markdown/elements';
import { migrateMarker } from '../../markdown/escape';
import { rangeOf } from '../../markdown/parse';
import { nodesWithin, plainTextOf } from '../../markdown/plain-text';
import { splice } from '../../model/apply';
import type { Edit, Range } from '../../model/change';
import { blockEdits, edit, removal } from '../layout';
import type { PageEditor, Rule } from '../page';
import { inOneBlock, positionOf } from '../position';
import { closerOf, hasContent, quoteTag, renameTags, replaceTags, tagsFor } from '../tag-edits';

/** The nearest tag that every target shows, and the style that makes it look the same. Others become a `div`. */
const STAND_INS: [tags: string[], name: string, style?: string][] = [
  [['strong'], 'b'],
  [['em', 'i', 'cite', 'var', 'dfn'], 'span', "fontStyle: 'italic'"],
  [['u', 'ins'], 'span', "textDecoration: 'underline'"],
  [['s', 'del', 'strike'], 'span', "textDecoration: 'line-through'"],
  [['small'], 'span', "fontSize: 'smaller'"],
  [['big'], 'span', "fontSize: 'larger'"],
  [['mark'], 'span', "backgroundColor: 'yellow', color: 'black'"],
  [['font', 'abbr', 'time', 'q'], 'span'],
  [['tt', 'samp'], 'code'],
  [['center'], 'div', "textAlign: 'center'"],
  [['blockquote'], 'div', "borderLeft: '4px solid #8884', paddingLeft: '1em'"],
  [['dt', 'summary', 'legend', 'h5', 'h6'], 'div', "fontWeight: 'bold'"],
  [['dd'], 'div', "marginLeft: '2em'"],
  [['figcaption'], 'div', "textAlign: 'center', fontSize: 'smaller'"],
  [['tfoot'], 'tbody'],
  [['audio'], 'video'],
  [['embed'], 'iframe'],
  [['menu'], 'ul'],
];
const NOT_CONTENT = new Set(['meta', 'title', 'base', 'track', 'param', 'wbr', 'template', 'noscript', 'area']);

export const droppedTags: Rule = {
  id: 'dropped-tag',
  title: 'Tag that the target drops',
  description: 'Swaps an HTML tag that the target would drop, with all that is in it, for one that shows the same.',
  apply(page) {
    for (const element of page.elements()) proposeKeeping(page, element);
  },
};

export function proposeKeeping(page: PageEditor, element: Element): void {
  const { name } = element;
  if (name === 'svg') keepDrawing(page, element);
  else if (name === 'script' || name === 'style') commentOut(page, element);
  else if (!isHtmlName(name) || page.target.keepsBlockTag(name) || !standsAsBlock(page.document, element)) return;
  else if (NOT_CONTENT.has(name)) commentOut(page, element);
  else proposeStandIn(page, element);
}

/** MDX lifts tags out of a paragraph that holds nothing else, and a table's parts are blocks wherever they are. */
export function standsAsBlock(document: Document, element: Element): boolean {
  const { block, inlines } = positionOf(document, element.open);
  if (!block || (hasContent(element) && !inOneBlock(document, element.open, closerOf(element)))) return true;
  if (block.type !== 'paragraph' || inlines.length > 1) return false;
  const range = rangeOf(block);
  if (element.parent && element.parent.start >= range.start && element.parent.end <= range.end) {
    return element.parent.name === 'details';
  }
  return block.children.every((child) => {
    if (child.type === 'mdxTextExpression' || (child.type === 'text' && child.value.trim() === '')) return true;
    const around = elementAround(document, rangeOf(child).start);
    return around !== undefined && around !== element.parent;
  });
}

export function proposeStandIn(page: PageEditor, element: Element): void {
  const { document } = page;
  const [listed, name = 'div', style] = STAND_INS.find(([tags]) => tags.includes(element.name)) ?? [];
  const props = style && !attributeOf(element, 'style') ? ` style={{ ${style} }}` : '';
  let edits: Edit[];
  if (element.name === 'figure') edits = frameEdits(page, element);
  else if (element.name !== 'caption') edits = renameTags(document, element, name, props);
  else edits = replaceTags(document, element, { open: '<thead><tr><th colSpan={99}>', close: '</th></tr></thead>' });
  page.claim(element);
  const keepsMeaning = listed || /^(figure|caption|dl|article|aside|main|header|footer|nav)$/.test(element.name);
  const summary = `Swap <${element.name}>, which ${page.target.label} drops`;
  page.propose({ summary, edits, risk: keepsMeaning ? 'safe' : 'review' });
}

/** A bare URL that touches the closing tag runs past the caption in the tree, so it is taken from the text. */
function captionOf(document: Document, content: Range): string {
  const words = plainTextOf(document, content);
  const [url = ''] = /https?:\/\/[^\s<>]+$/.exec(document.text.slice(content.start, content.end)) ?? [];
  return words.endsWith(url) ? words : `${words}${/[([]$|^$/.test(words) ? '' : ' '}${url}`;
}

export function frameEdits(page: PageEditor, figure: Element, { block = false } = {}): Edit[] {
  const { document } = page;
  const caption = figure.children.find((child) => child.name === 'figcaption' && hasContent(child));
  const content = caption && contentOf(caption);
  const isPlain =
    content !== undefined &&
    !nodesWithin(document, content).some(({ type }) => /^(link|image)/.test(type)) &&
    tokensWithin(document.expressions, content).length === 0 &&
    tokensWithin(document.tags, content).every(({ name }) => name !== 'a' && name !== 'img' && isHtmlName(name));
  const tags = tagsFor(page, { type: 'frame', caption: (isPlain && captionOf(document, content)) || undefined });
  const edits = replaceTags(document, figure, tags, { block });
  return caption && isPlain ? [...edits, removal(document, caption)] : edits;
}

function commentOut(page: PageEditor, element: Element): void {
  const { document } = page;
  const isValidScript = element.name === 'script' && tokensWithin(document.rawTexts, element).length === 0;
  if (isValidScript) return;
  const marker = migrateMarker(`${page.target.label} does not keep this: ${quoteTag(document, element)}`);
  const summary = `Comment out <${element.name}>`;
  if (page.propose({ summary, edits: [edit(element, marker)], risk: 'review', removes: [element] })) {
    const advice = "Move what it does to the site's own files.";
    page.flag(element.open, `${page.target.label} does not keep <${element.name}>. ${advice}`);
  }
}

/** Shapes are dropped as blocks but kept inside an expression, where the drawing is plain JSX. */
function keepDrawing(page: PageEditor, svg: Element): void {
  const tags = tokensWithin(page.document.tags, svg);
  if (svg.ending !== 'closed' || tags.every(({ name }) => page.target.keepsBlockTag(name))) return;
  const comments = tokensWithin(page.document.htmlComments, svg).map((comment) => edit(comment, ''));
  const drawing = splice(page.text.slice(0, svg.end), comments).slice(svg.start);
  const edits = blockEdits(page.document, svg, `{${drawing.replace(/\s*\n\s*/g, ' ')}}`);
  page.propose({ summary: `Keep the drawing, whose shapes ${page.target.label} drops`, edits });
}
