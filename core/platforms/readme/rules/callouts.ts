import { attributeOf } from '../../../markdown/elements';
import type { CalloutKind } from '../../../model/constructs';
import { proposeQuoteCallouts } from '../../../rules/quote-callout';
import { replaceTags, tagsFor } from '../../../rules/tag-edits';
import type { ReadMeRule } from '../context';

export const LEADING_EMOJI = /^(?![©®™])(?<icon>\p{Extended_Pictographic})\uFE0F?(?:[ \t]+|$)/mu;

const NAMES: [CalloutKind, string][] = [
  ['info', '📘 ℹ info'],
  ['success', '👍 ✅ okay success'],
  ['warning', '🚧 ⚠ warn warning'],
  ['danger', '❗ 🛑 ⁉ ‼ error danger'],
];
export const THEMES = new Map(NAMES.flatMap(([kind, names]) => names.split(' ').map((name) => [name, kind] as const)));

export const callouts: ReadMeRule = {
  id: 'callout',
  title: 'Callout',
  description: 'Writes a quote that starts with an emoji, or a <Callout>, as a callout of the same colour.',
  apply(page, context) {
    proposeQuoteCallouts(page, context, (line) => {
      const [mark, icon = ''] = LEADING_EMOJI.exec(line) ?? [];
      const kind = THEMES.get(icon);
      // An emoji that stands for no colour stays in the title.
      return mark === undefined ? undefined : { kind: kind ?? 'note', markLength: kind ? mark.length : 0 };
    });
    for (const element of page.elements()) {
      if (element.name !== 'Callout' || context.scope.declares('Callout')) continue;
      const themeIn = (name: string): CalloutKind | undefined =>
        THEMES.get(attributeOf(element, name)?.text?.replace('\uFE0F', '') ?? '');
      const tags = tagsFor(page, { type: 'callout', kind: themeIn('theme') ?? themeIn('icon') ?? 'note' });
      page.claim(element);
      page.propose({
        summary: `Write the callout as ${tags.open}`,
        edits: replaceTags(page.document, element, tags),
        construct: element,
      });
    }
  },
};
