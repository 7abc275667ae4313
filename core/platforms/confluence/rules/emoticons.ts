import { hasClass, makeText } from '../../../html/tree';
import { emojiFor } from '../../../rules/markdown/emoji';
import type { ConfluenceRule } from '../rule';

const EMOJI = new Map(
  Object.entries({
    ...{ smile: '🙂', sad: '🙁', cheeky: '😛', laugh: '😃', wink: '😉', 'thumbs-up': '👍', 'thumbs-down': '👎' },
    ...{ information: 'ℹ️', tick: '✅', cross: '❌', warning: '⚠️', plus: '➕', minus: '➖', question: '❓' },
    ...{ 'light-on': '💡', 'light-off': '💡', heart: '❤️', 'broken-heart': '💔' },
    ...{ 'yellow-star': '⭐', 'red-star': '⭐', 'green-star': '⭐', 'blue-star': '⭐' },
  }),
);

/** Cloud calls every newer emoji `blue-star`, and gives its code points beside that. */
function fromCodePoints(id = ''): string | undefined {
  if (!/^(1?[\da-f]{4}|[\da-f]{2})(-1?[\da-f]{4})*$/i.test(id)) return undefined;
  return String.fromCodePoint(...id.split('-').map((hex) => Number.parseInt(hex, 16)));
}

export const emoticons: ConfluenceRule = {
  id: 'emoticon',
  title: 'Emoticon',
  description: 'Writes an emoticon as its emoji.',
  read(element) {
    const { name, attributes } = element;
    if (name !== 'ac:emoticon' && !(name === 'img' && hasClass(element, 'emoticon'))) return undefined;
    const value = (key: string): string | undefined => attributes[`ac:${key}`] ?? attributes[`data-${key}`];
    const word = value('name') ?? value('emoticon-name') ?? /emoticon-(\S+)/.exec(attributes.class ?? '')?.[1] ?? '';
    const short = value('emoji-shortname');
    const shortName = short?.slice(1, -1) ?? '';
    const named = emojiFor(shortName);
    const own = word === 'blue-star' && short && shortName !== 'blue_star' ? (named ?? short) : EMOJI.get(word);
    const emoji = fromCodePoints(value('emoji-id')) ?? own ?? named;
    if (!emoji && name === 'img') return undefined;
    return { as: 'contents', children: [makeText(emoji ?? `(${word})`)], drops: [element] };
  },
};
