import { ancestorsAt } from '../../../markdown/document';
import { escapeDestination } from '../../../markdown/escape';
import { edit } from '../../../rules/layout';
import type { Rule } from '../../../rules/page';

const FILE_LINK = /(?<=\]\()[^\s[\]]{1,2000}?\.[a-z]\w{1,4}(?=\))/gi;

function bracketsPair(path: string): boolean {
  let depth = 0;
  for (const character of path) if ((depth += Number(character === '(') - Number(character === ')')) < 0) return false;
  return depth === 0;
}

export const oddBrackets: Rule = {
  id: 'odd-bracket',
  title: 'Link with an odd bracket',
  description: 'Mends a link to a name with an unpaired bracket, which Notion leaves when it cuts a title short.',
  apply(page) {
    for (const { 0: old, index: start } of page.text.matchAll(FILE_LINK)) {
      if (bracketsPair(old) || ancestorsAt(page.document, start).some(({ type }) => /code$/i.test(type))) continue;
      const found = page.places.address(old, 'link');
      if (found.kind !== 'moved') continue;
      const at = { start, end: start + old.length };
      page.propose({
        summary: `${old} → ${found.href}`,
        edits: [edit(at, escapeDestination(found.href))],
        removes: [at],
      });
    }
  },
};
