import { findAll, isElement, makeElement, wordsOf, type HtmlElement, type HtmlNode } from '../../../html/tree';
import { SLOT, type Rendering } from '../../../mdx/components/render';
import type { Construct } from '../../../model/constructs';

/** Gives back, as a construct of the target, what styles made of two common shapes: a badge and a captioned image. */
export function withKnownShape(name: string, rendering: Rendering): Rendering {
  const root = makeElement('#root', {}, rendering.nodes);
  const words = wordsOf(root);
  if (words === '' || words.includes(SLOT) || rendering.meanings.size > 0) return rendering;
  const elements = findAll(root, () => true);
  const [image, ...otherImages] = elements.filter((element) => element.name === 'img');
  const holders = [root, ...elements].filter(hasOwnWords);
  const [holder] = holders;
  const isPlain = elements.every((element) => /^(div|span|figure|figcaption|p|i|em|small|img)$/.test(element.name));
  if (!isPlain || !holder || holders.length > 1) return rendering;

  if (image && otherImages.length === 0 && elements.indexOf(image) < elements.indexOf(holder))
    return only({ type: 'frame', caption: words }, [image]);
  const isBadge = !image && elements.length === 1 && holder !== root && /(badge|label|pill|chip|tag)$/i.test(name);
  return isBadge ? only({ type: 'badge' }, holder.children) : rendering;
}

const hasOwnWords = ({ children }: HtmlElement): boolean =>
  children.some((child) => !isElement(child) && child.value.trim() !== '');

function only(construct: Construct, children: HtmlNode[]): Rendering {
  const element = makeElement('span', {}, children);
  return { nodes: [element], meanings: new Map([[element, { as: 'construct', construct }]]), isDoubtful: false };
}
