import type { CalloutKind } from '../model/constructs';

const MEANINGS: [CalloutKind, emoji: string, names: RegExp][] = [
  ['tip', '💡', /^light-?bulb/],
  ['info', 'ℹ❓❔', /^(info|help|question)/],
  ['warning', '⚠🚧❗❕‼', /^(warning|exclamation|alert)/],
  ['danger', '🚨⛔🛑🚫❌☠', /^(report|error|stop|no-entry|skull)/],
  ['success', '✅✔☑', /^(check|verified)/],
  ['note', '📝📌🗒✏', /^(pin|pencil|note)/],
];

/** The kind of callout that shows what an emoji says. */
export function kindOfEmoji(emoji: string): CalloutKind | undefined {
  return MEANINGS.find(([, listed]) => [...listed].includes(emoji.replace('\uFE0F', '')))?.[0];
}

/** The same for a picture from Notion's own set of icons, and nothing for any other picture. */
export function kindOfIcon(src: string): CalloutKind | undefined {
  const name = /^(?:https:\/\/(?:www|app)\.notion\.(?:so|com))?\/icons\/([\w-]+)\.svg/.exec(src)?.[1];
  return name === undefined ? undefined : (MEANINGS.find(([, , names]) => names.test(name))?.[0] ?? 'note');
}

export const LEADING_EMOJI = /^\p{Extended_Pictographic}\uFE0F?(?!\u200D|\uFE0F)/u;
