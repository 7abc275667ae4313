import type { Meaning } from './rule';
import { childrenNamed, find, isElement, makeElement, makeText, textOf, wordsOf, type HtmlElement } from './tree';

const KEPT =
  /^(p|h[1-6]|ul|ol|li|table|thead|tbody|tfoot|tr|td|th|caption|blockquote|hr|br|a|img|sub|sup|kbd|u|input)$/;
const UNSEEN = /^(head|style|script|template|meta|link|title|colgroup|col|param|track)$/;
const SAME_AS: Record<string, string | undefined> = {
  ...{ b: 'b', strong: 'b', i: 'i', em: 'i', cite: 'i', dfn: 'i', var: 'i', ins: 'u' },
  ...{ s: 's', del: 's', strike: 's', code: 'code', tt: 'code', samp: 'code' },
};

/** What an element of plain HTML stands for. */
export function standardMeaning(element: HtmlElement): Meaning {
  const { name, attributes, children } = element;
  if (KEPT.test(name)) return { as: 'tag', name };
  if (Object.hasOwn(SAME_AS, name)) return { as: 'tag', name: SAME_AS[name] ?? name };
  if (UNSEEN.test(name)) return { as: 'nothing' };
  switch (name) {
    case 'pre': {
      const classes = `${attributes.class} ${find(element, (child) => child.name === 'code')?.attributes.class}`;
      const holdsMore = find(element, (child) => child.name === 'img' || !!child.attributes.href);
      if (holdsMore) return { as: 'tag', name: 'p', children: withLineBreaks(element) };
      return { as: 'code', code: textOf(element), language: /\blang(?:uage)?-(\S+)/.exec(classes)?.[1]?.toLowerCase() };
    }
    case 'details':
      return titled(element, 'summary', (title) => ({
        as: 'construct',
        construct: { type: 'accordion', title: title || 'Details', open: 'open' in attributes || undefined },
      }));
    case 'figure':
      return titled(element, 'figcaption', (caption) =>
        caption ? { as: 'construct', construct: { type: 'frame', caption } } : { as: 'contents' },
      );
    case 'dt':
      return { as: 'tag', name: 'p', children: [makeElement('b', {}, children)] };
    case 'q':
      return { as: 'contents', children: [makeText('“'), ...children, makeText('”')] };
    case 'time':
      return { as: 'contents', children: wordsOf(element) ? children : [makeText(attributes.datetime ?? '')] };
    case 'svg':
      return { as: 'contents', risk: 'review', flag: 'An inline SVG drawing is left out. Save it as an image.' };
    case 'iframe':
    case 'video':
    case 'audio':
    case 'embed':
    case 'object':
      return player(element);
    default:
      return { as: 'contents' };
  }
}

/** A title is plain text, so one that holds a link or an image also stays in the body. */
function titled(element: HtmlElement, name: string, meaningFor: (title: string) => Meaning): Meaning {
  const [title] = childrenNamed(element, name);
  const holdsMore = title && find(title, (child) => child.name === 'img' || !!child.attributes.href);
  const children = holdsMore ? element.children : element.children.filter((child) => child !== title);
  return { ...meaningFor(wordsOf(title)), children } as Meaning;
}

function withLineBreaks({ children }: HtmlElement): HtmlElement['children'] {
  return children.flatMap((child): HtmlElement['children'] =>
    isElement(child)
      ? [child]
      : child.value.split(/(\n)/).map((line) => (line === '\n' ? makeElement('br') : makeText(line))),
  );
}

/** What a player holds is shown only by a browser that cannot play it. */
function player(element: HtmlElement): Meaning {
  const { name, attributes } = element;
  const source = find(element, (child) => !!child.attributes.src);
  const src = attributes.src ?? attributes.data ?? source?.attributes.src;
  if (!src) return { as: 'contents' };
  const drops = element.children.filter((child) => child !== source);
  if (name === 'embed' || name === 'object')
    return { as: 'tag', name: 'a', attributes: { href: src }, children: [makeText(src)], drops };
  const tag = name === 'audio' ? 'video' : name;
  return { as: 'tag', name: tag, attributes: { ...attributes, src }, children: [], drops };
}
