import { nameToEmoji } from 'gemoji';
import { rangeOf } from '../../markdown/parse';
import { edit } from '../layout';
import type { Rule } from '../page';

export const EMOJI_CODE = /(?<![\w:/]):([\w+-]+):(?![A-Za-z\d])|(?<=:):([\w+-]{2,}):(?![A-Za-z\d:])/g;

export const emojiFor = (name: string): string | undefined =>
  Object.hasOwn(nameToEmoji, name) ? nameToEmoji[name] : undefined;

export const withEmoji = (text: string): string =>
  text.replace(EMOJI_CODE, (code) => emojiFor(code.slice(1, -1)) ?? code);

export const emoji: Rule = {
  id: 'emoji',
  title: 'Emoji code',
  description: 'Writes a code such as :tada: as the emoji that readers saw.',
  apply(page) {
    for (const node of page.document.texts) {
      if (!node.value.includes(':')) continue;
      const { start, end } = rangeOf(node);
      for (const { 0: code, index } of page.text.slice(start, end).matchAll(EMOJI_CODE)) {
        const shown = emojiFor(code.slice(1, -1));
        const range = { start: start + index, end: start + index + code.length };
        if (shown) page.propose({ summary: `${code} → ${shown}`, edits: [edit(range, shown)], removes: [range] });
      }
    }
  },
};
