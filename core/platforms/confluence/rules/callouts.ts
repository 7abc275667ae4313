import {
  childrenNamed,
  hasClass,
  isElement,
  makeText,
  wordsOf,
  type HtmlElement,
  type HtmlNode,
} from '../../../html/tree';
import type { CalloutKind } from '../../../model/constructs';
import { kindOfEmoji } from '../../../rules/callout-icons';
import { macroName, richBody, setting } from '../macro';
import type { ConfluenceRule } from '../rule';

export const KINDS: Record<string, CalloutKind> = {
  ...{ info: 'info', information: 'info', note: 'note', tip: 'tip', warning: 'warning', panel: 'note' },
  ...{ success: 'success', error: 'danger', hint: 'info', problem: 'warning', custom: 'note' },
};
const kindOf = (word = ''): CalloutKind | undefined => (Object.hasOwn(KINDS, word) ? KINDS[word] : undefined);

function exportedKind(element: HtmlElement): CalloutKind | undefined {
  const classes = element.attributes.class ?? '';
  if (hasClass(element, 'confluence-information-macro')) return kindOf(/-macro-(\w+)/.exec(classes)?.[1]) ?? 'info';
  // Confluence 5 wrote the same macros so, with `warning` for a note and `problem` for a warning.
  if (hasClass(element, 'aui-message'))
    return kindOf(/\b(hint|success|warning|problem|error)\b/.exec(classes)?.[1]) ?? 'info';
  return hasClass(element, 'panel') && !hasClass(element, 'code') && !hasClass(element, 'preformatted')
    ? 'note'
    : undefined;
}

function startingWith(emoji: string, body: HtmlNode[]): HtmlNode[] {
  const first = body.find(isElement);
  const mark = makeText(`${emoji} `);
  if (first?.name !== 'p') return [mark, ...body];
  return body.map((node) => (node === first ? { ...first, children: [mark, ...first.children] } : node));
}

export const callouts: ConfluenceRule = {
  id: 'callout',
  title: 'Callout',
  description: 'Turns an info, note, tip, warning or panel macro into a callout, with its title as a bold first line.',
  read(element) {
    const stored = kindOf(macroName(element));
    if (stored) {
      const emoji = setting(element, 'panelIconText');
      const kind = kindOfEmoji(emoji);
      const children = emoji && !kind ? startingWith(emoji, richBody(element)) : richBody(element);
      const construct = { type: 'callout', kind: kind ?? stored } as const;
      return { as: 'construct', construct, lead: setting(element, 'title'), children };
    }
    if (element.name === 'ac:adf-node' && element.attributes.type === 'panel') {
      const type = childrenNamed(element, 'ac:adf-attribute').find(({ attributes }) => attributes.key === 'panel-type');
      return { as: 'construct', construct: { type: 'callout', kind: kindOf(wordsOf(type)) ?? 'note' } };
    }
    const kind = element.name === 'div' ? exportedKind(element) : undefined;
    if (!kind) return undefined;
    const title = element.children.find(
      (it) => isElement(it) && (hasClass(it, 'title') || hasClass(it, 'panelHeader')),
    );
    const children = element.children.filter((child) => child !== title);
    return { as: 'construct', construct: { type: 'callout', kind }, lead: wordsOf(title), children };
  },
};
