const SPELLED: Record<string, string> = { '&': 'and', '|': 'or', '<': 'less', '>': 'greater', $: 'usd' };
const MAX_LENGTH = 100;

/** How GitBook turns words into a part of an address. Unlike GitHub it keeps dots, and spells out some signs. */
export function gitbookSlug(words: string): string {
  return words
    .normalize('NFD')
    .replace(/(?<=\p{Script=Latin})\p{M}+|['’\u200B]|\uFE0F/gu, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(/[&|<>$]/g, (sign) => ` ${SPELLED[sign]} `)
    .replace(/[^\p{L}\p{N}\p{M}_.+]+/gu, '-')
    .replace(/^-|-$/g, '')
    .slice(0, MAX_LENGTH);
}

/** An id never starts with a digit, and never has the word "ad", which ad blockers hide. */
export const headingSlug = (words: string): string =>
  gitbookSlug(words)
    .replace(/(?<=^|-)ad(?=-|$)/g, 'a-d')
    .replace(/^(?=\d)/, 'id-');
