import { Interpreter } from '../../html/interpret';
import { allParts, blocksOf } from '../../html/part';
import type { HtmlRule } from '../../html/rule';
import { find, findAll, makeElement } from '../../html/tree';
import { BlockWriter } from '../../html/write-blocks';
import { tokensWithin } from '../../markdown/document';
import { contentOf, type Element } from '../../markdown/elements';
import { freeNames, tryExpression } from '../../markdown/javascript';
import { endsLine, startsLine } from '../../markdown/mask';
import type { Edit, Range, Risk } from '../../model/change';
import { lineStart, nextLineStart } from '../../model/lines';
import { riskiest } from '../../rules/address';
import { blockEdits, blockRemoval, edit, wrapEdits } from '../../rules/layout';
import type { Page } from '../../rules/page';
import { canBreakAt, positionOf } from '../../rules/position';
import { isJsxElement, jsxElement } from '../../script/jsx';
import { namesUsedBy, type Scope } from '../scope';
import { render, SLOT, type Rendering } from './render';

/** What Markdown, and not JSX, gives a meaning to, once tags and expressions are set aside. */
const MARKDOWN = /[*_`[\]\\|~$]|:\w+:|\n\s*(?:\n|[-+>#:]|\d+[.)])|^\s*(?:[-+>#:]|\d+[.)])/;
const TAG_OR_CODE = /\{`[^`]*`\}|<[^<>]*>/g;

/** What an element shows. Content that JSX cannot hold stands in it as a slot. */
export function renderElement({ text }: Page, scope: Scope, element: Element): Rendering | undefined {
  const { open, close } = element;
  if (element.ending !== 'closed' && element.ending !== 'self-closing') return undefined;
  const { start, end } = contentOf(element);
  const content = close ? text.slice(start, end) : '';
  if (!MARKDOWN.test(content.replace(TAG_OR_CODE, 'x'))) {
    const whole = scope.read(tryExpression(text.slice(element.start, element.end), element.start), render);
    if (whole || content.trim() === '') return whole;
  }
  const opener = tryExpression(`${text.slice(open.start, open.end - 1)}/>`, open.start);
  const around = scope.read(opener, (value, run) => {
    if (isJsxElement(value)) value.props.children = jsxElement(SLOT);
    return render(value, run);
  });
  return around && { ...around, hasSlot: true };
}

export interface Written {
  edits: Edit[];
  risk: Risk;
}

/** Puts a rendering in place of `at`, or around its content, where the page has room for it there. */
export function writeRendering(page: Page, at: Range | Element, rendering: Rendering, lead = ''): Written | undefined {
  const { document } = page;
  // Rows and items mean nothing without the table or the list that the page has around them.
  if (rendering.nodes.some(({ name }) => /^(li|t[rdh]|thead|tbody)$/.test(name))) return undefined;
  const root = makeElement('#root', {}, rendering.nodes);
  const { block, inlines, table } = positionOf(document, 'open' in at ? at.open : at);
  if (inlines.some(({ type }) => type.startsWith('link')) && find(root, ({ name }) => name === 'a')) return undefined;
  // The rule is asked only about elements that have a place.
  for (const element of findAll(root, (each) => rendering.meanings.has(each)))
    [element.start, element.end] = [at.start, at.end];
  const rule: HtmlRule = { id: '', title: '', description: '', read: (element) => rendering.meanings.get(element) };
  const withIds = findAll(root, ({ attributes }) => !!attributes.id);
  const anchors = new Map(withIds.map((element) => [element, element.attributes.id ?? '']));
  const top = new Interpreter(page, [rule], undefined, anchors).read(root, at);
  const blocks = blocksOf(top.children);
  const writer = new BlockWriter(page.target);
  const texts = blocks.map((each) => writer.write(each, at.start !== lineStart(page.text, at.start))).filter(Boolean);
  const written = texts.join('\n\n');
  const risk = riskiest(...allParts(top).map((part) => part.risk));

  if (rendering.hasSlot) {
    const [before = '', after, ...more] = written.split(SLOT);
    const standsAlone = /(^|\n)$/.test(before) && /^(\n|$)/.test(after ?? 'absent') && more.length === 0;
    const isBare = before === '' && after === '';
    if (!standsAlone || isBare || !('open' in at) || !at.close || !canBreakAt(document, at.open)) return undefined;
    let [opener, closer] = [(lead && `${lead}\n\n`) + before.trimEnd(), (after ?? '').trimStart()];
    if (before.endsWith('\n\n') || lead) opener = apart(page, at.open, opener.trimEnd(), 'after');
    if (after?.startsWith('\n\n')) closer = apart(page, at.close, closer, 'before');
    [opener, closer] = [apart(page, at.open, opener, 'before'), closer && apart(page, at.close, closer, 'after')];
    if (closer === '')
      return { edits: [...blockEdits(document, at.open, opener), blockRemoval(document, at.close)], risk };
    return { edits: wrapEdits(document, { open: at.open, close: at.close, opener, closer, block: true }), risk };
  }
  if (written === '') return lead || !('open' in at) ? undefined : { edits: [blockRemoval(document, at)], risk };
  if (block && texts.length === 1 && !written.includes('\n') && blocks.every(({ name }) => name === 'p')) {
    return { edits: [edit(at, (lead && `${lead} `) + (table ? written.replaceAll('|', '\\|') : written))], risk };
  }
  if (!canBreakAt(document, at)) return undefined;
  const whole = apart(page, at, apart(page, at, (lead && `${lead}\n\n`) + written, 'before'), 'after');
  return { edits: blockEdits(document, at, whole), risk };
}

/** Markdown needs a blank line between itself and its neighbour, which a tag did not. */
function apart({ text }: Page, { start, end }: Range, written: string, side: 'before' | 'after'): string {
  const isBlank = (from: number, to: number): boolean => /^[\s>]*$/.test(text.slice(from, to));
  if (side === 'after') {
    const next = nextLineStart(text, end);
    return endsLine(text, end) && isBlank(next, nextLineStart(text, next)) ? written : `${written}\n`;
  }
  const line = lineStart(text, start);
  const isFirst = line === 0 || !isBlank(line, start) || isBlank(lineStart(text, line - 1), line);
  return startsLine(text, start) && isFirst ? written : `\n${written}`;
}

/** A `marker` says that a person must compare it with the old site. */
export function proposeRendering(
  page: Page,
  scope: Scope,
  element: Element,
  rendering: Rendering,
  marker?: string,
): boolean {
  const written = writeRendering(page, element, rendering, marker);
  if (!written) return false;
  const replaced = rendering.hasSlot ? [element] : withDescendants(element);
  const used = replaced.flatMap((each) => [each.name, ...namesUsedBy(each)]);
  const expressions = rendering.hasSlot ? [] : tokensWithin(page.document.expressions, element);
  const change = scope.replace([...used, ...expressions.flatMap(({ node }) => (node ? freeNames(node) : []))], {
    summary: `Write what <${element.name}> shows`,
    edits: written.edits,
    risk: marker ? 'review' : written.risk,
    construct: element.open,
    // The component's code decides which of its props a reader sees.
    removes: replaced.flatMap(({ open }) => open.attributes),
  });
  if (!change) return false;
  page.claim(element);
  if (!marker && scope.imports.get(element.name)?.source.match(/^@(theme|docusaurus)\//)) return true;
  page.noteUnknown(element);
  const advice = marker ? 'in a plain form. Compare it with the old site' : 'as its code has it. Keep that';
  const message = `<${element.name}> is written out ${advice}, or map it in galley.yaml.`;
  page.flag(element.open, message, marker ? 'warning' : 'info');
  return true;
}

const withDescendants = (element: Element): Element[] => [element, ...element.children.flatMap(withDescendants)];
