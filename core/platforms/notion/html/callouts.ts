import type { HtmlRule } from '../../../html/rule';
import { findClass, hasClass, isElement, wordsOf } from '../../../html/tree';
import { kindOfEmoji, kindOfIcon } from '../../../rules/callout-icons';

export const callouts: HtmlRule = {
  id: 'callout',
  title: 'Callout',
  description: 'Writes a callout as the kind that its icon stands for.',
  read(element) {
    if (!hasClass(element, 'callout')) return undefined;
    const [holder, body] = element.children.filter(isElement);
    const icon = holder && body && findClass(holder, 'icon');
    if (!icon) return { as: 'construct', construct: { type: 'callout', kind: 'note' } };
    const { src } = icon.attributes;
    const kind = src === undefined ? kindOfEmoji(wordsOf(icon)) : (kindOfIcon(src) ?? 'note');
    const construct = { type: 'callout', kind: kind ?? 'note' } as const;
    const children = element.children.filter((child) => child !== holder);
    // An emoji that no kind stands for is part of the text.
    return { as: 'construct', construct, children, drops: [holder], lead: kind ? undefined : wordsOf(icon) };
  },
};
