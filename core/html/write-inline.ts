import type { PhrasingContent, Text } from 'mdast';
import { gfmStrikethroughToMarkdown } from 'mdast-util-gfm-strikethrough';
import { toMarkdown, type Options } from 'mdast-util-to-markdown';
import { escapeDestination, writeProps, type Props } from '../markdown/escape';
import { plainWords, type Part } from './part';

const OPTIONS: Options = {
  extensions: [gfmStrikethroughToMarkdown()],
  resourceLink: true,
  unsafe: ['{', '<', '$'].map((character) => ({ character, inConstruct: 'phrasing' })),
  handlers: {
    // An underscore inside a word cannot start emphasis.
    text: (node: Text, _parent, state, info) =>
      state.safe(node.value, info).replace(/(?<=[\p{L}\p{N}])\\_(?=[\p{L}\p{N}])/gu, '_'),
  },
};
const MARKS = { b: 'strong', i: 'emphasis', s: 'delete' } as const;
const PLAIN_SENTENCE = /^\p{L}[\p{L}\p{N} ,.;:'"’“”()/?!%-]*$/u;
/** A bare address is a link in GFM, and would show the backslash of any escape in it. */
const BARE_ADDRESS = /(https?:\/\/[^\s<>"]*[^\s<>".,;:!?)\]])/;
const BREAK = '<br />';

const mdx = (value: string): PhrasingContent => ({ type: 'html', value });
const isBreak = (node: PhrasingContent | undefined): boolean => node?.type === 'html' && node.value === BREAK;
const size = (value: string | undefined): string | undefined => (/^\d+%?$/.test(value ?? '') ? value : undefined);
export const anchorTag = (id: string): string => `<span${writeProps({ id })} />`;

/** One line of MDX that reads as these parts do. */
export function writeInline(parts: readonly Part[]): string {
  const children = trimmed(phrasing(parts, [])).inner;
  const [first] = children;
  if (!first) return '';
  const isPlain = children.length === 1 && first.type === 'text' && PLAIN_SENTENCE.test(first.value);
  const line = isPlain ? first.value : toMarkdown({ type: 'paragraph', children }, OPTIONS).trim();
  // MDX takes a line that starts so for code.
  return line.replace(/^(import|export)(?= )/, '<span>$1</span>');
}

/** `within` names the tags that are open already. */
function phrasing(parts: readonly Part[], within: string[]): PhrasingContent[] {
  const nodes: PhrasingContent[] = [];
  for (const node of parts.flatMap((each) => nodesFor(each, within))) {
    const last = nodes.at(-1);
    if (last?.type === 'text' && node.type === 'text') last.value = joinWords(last.value, node.value);
    else if (last?.type === 'inlineCode' && node.type === 'inlineCode') last.value += node.value;
    else if (last && last.type === node.type && node.type !== 'link' && 'children' in last && 'children' in node)
      last.children.push(...node.children);
    else nodes.push(node);
  }
  return nodes.flatMap((node, at) => safeMark(node, nodes[at - 1], nodes[at + 1]));
}

const joinWords = (a: string, b: string): string => (a.endsWith(' ') && b.startsWith(' ') ? a + b.slice(1) : a + b);

/** Markdown's marks work only at the edge of a word, and not against one another. Elsewhere a tag does. */
function safeMark(node: PhrasingContent, before?: PhrasingContent, after?: PhrasingContent): PhrasingContent[] {
  if (node.type !== 'strong' && node.type !== 'emphasis' && node.type !== 'delete') return [node];
  const isClear = (outer: PhrasingContent | undefined, inner: PhrasingContent | undefined, side: 0 | -1): boolean => {
    if (!outer || outer.type === 'html') return true;
    if (outer.type !== 'text') return !/^(strong|emphasis|delete)$/.test(outer.type);
    const startsWord = inner?.type === 'text' && /[\p{L}\p{N}]/u.test(inner.value.at(side) ?? '');
    return startsWord || /[\s\p{P}]/u.test(outer.value.at(-1 - side) ?? '');
  };
  if (isClear(before, node.children[0], 0) && isClear(after, node.children.at(-1), -1)) return [node];
  const tag = { strong: 'b', emphasis: 'em', delete: 'del' }[node.type];
  return [mdx(`<${tag}>`), ...node.children, mdx(`</${tag}>`)];
}

/** Takes the space and line breaks off both ends. */
function trimmed(nodes: PhrasingContent[]): Record<'before' | 'inner' | 'after', PhrasingContent[]> {
  const isBlank = (node: PhrasingContent): boolean => isBreak(node) || (node.type === 'text' && !node.value.trim());
  const from = nodes.findIndex((node) => !isBlank(node));
  if (from < 0) return { before: nodes, inner: [], after: [] };
  const to = nodes.findLastIndex((node) => !isBlank(node)) + 1;
  const [before, inner, after] = [nodes.slice(0, from), nodes.slice(from, to), nodes.slice(to)];
  const [first, last] = [inner[0], inner.at(-1)];
  if (first?.type === 'text' && first.value !== (first.value = first.value.trimStart()))
    before.push({ type: 'text', value: ' ' });
  if (last?.type === 'text' && last.value !== (last.value = last.value.trimEnd()))
    after.unshift({ type: 'text', value: ' ' });
  return { before, inner, after };
}

function nodesFor(part: Part, within: string[]): PhrasingContent[] {
  const { name, value, attributes, children } = part;
  const around = (wrap: (inner: PhrasingContent[]) => PhrasingContent[]): PhrasingContent[] => {
    if (within.includes(name)) return children.flatMap((child) => nodesFor(child, within));
    const { before, inner, after } = trimmed(phrasing(children, [...within, name]));
    return [...before, ...(inner.length > 0 || name === 'a' ? wrap(inner) : []), ...after];
  };
  switch (name) {
    case '#text':
      return textNodes(value.replace(/[ \t\r\n\f\u00a0\u2028\u2029]+/g, ' '), within.includes('a'));
    case '#mdx':
      return [mdx(value)];
    case '#anchor':
      return [mdx(anchorTag(value))];
    case '#inline':
      return around((inner) => [mdx(value), ...inner, mdx(part.closer ?? '')]);
    case '#written':
      return [{ type: 'inlineCode', value: value.replace(/^`{3}.*|`{3,}$/g, '').replace(/\s+/g, ' ') }];
    case 'br':
      return [mdx(BREAK)];
    case 'b':
    case 'i':
    case 's':
      return around((inner) => [{ type: MARKS[name], children: inner }]);
    case 'u':
    case 'sub':
    case 'sup':
    case 'kbd':
    case 'mark':
      return around((inner) => [mdx(`<${name}>`), ...inner, mdx(`</${name}>`)]);
    case 'code':
      return around((inner) =>
        children.some(hasAddress)
          ? [mdx('<code>'), ...inner, mdx('</code>')]
          : [{ type: 'inlineCode', value: plainWords(part).replace(/\s+/g, ' ').trim() }],
      );
    case 'a': {
      const { href, title } = attributes;
      if (!href) break;
      return around((inner) => [{ type: 'link', url: escapeDestination(href), title, children: inner }]);
    }
    case 'img': {
      const { src, alt = '', title, width } = attributes;
      if (!src) return textNodes(alt, true);
      if (size(width)) return [mdx(emptyTag('img', { src: src.replaceAll(' ', '%20'), alt, title, width }))];
      return [{ type: 'image', url: escapeDestination(src), alt: alt.replace(/\s+/g, ' '), title }];
    }
    case 'iframe':
    case 'video': {
      const { className, src, title, width, height } = attributes;
      const extra = name === 'video' ? { controls: true } : { allowFullScreen: true };
      return [mdx(emptyTag(name, { className, src, title, width: size(width), height: size(height), ...extra }))];
    }
    case 'input':
      return attributes.type === 'checkbox' ? textNodes('checked' in attributes ? '☑ ' : '☐ ', true) : [];
  }
  const inner = children.flatMap((child) => nodesFor(child, within));
  return part.isBlock ? [...textNodes(' ', true), ...inner, ...textNodes(' ', true)] : inner;
}

const emptyTag = (name: string, props: Props): string => `<${name}${writeProps(props)} />`;
const hasAddress = ({ attributes, name, children }: Part): boolean =>
  !!(attributes.href ?? attributes.src) || name === '#anchor' || children.some(hasAddress);

function textNodes(value: string, isLabel: boolean): PhrasingContent[] {
  return (isLabel ? [value] : value.split(BARE_ADDRESS)).flatMap((piece, at, pieces): PhrasingContent[] => {
    const text: Text = { type: 'text', value: piece };
    const needsEscapes = at % 2 === 1 && (/[_*~$&[\]{}|`\\]/.test(piece) || pieces[at + 1]?.startsWith('<'));
    return needsEscapes ? [{ type: 'link', url: escapeDestination(piece), children: [text] }] : piece ? [text] : [];
  });
}
