import { perObject } from '../../../base/lazy';
import type { Element } from '../../../markdown/elements';
import { positionOf } from '../../../rules/position';
import { renameTags } from '../../../rules/tag-edits';
import type { Check, CheckedPage } from '../../types';
import { fixOf } from '../fixes';
import { isStrictMdx } from './fault';

export const splitTag: Check = {
  id: 'mdx-split-tag',
  title: 'Tags in different blocks',
  severity: 'error',
  help: {
    text: 'A tag and its closer are either in one paragraph, or each alone on a line of the same list item or quote. The fix gives them their own lines.',
    examples: [
      {
        bad: '<Note>Back up first.\n\nThen upgrade.</Note>\n',
        good: '<Note>\nBack up first.\n\nThen upgrade.\n</Note>\n',
      },
    ],
  },
  run(page, report) {
    for (const element of splitElements(page)) {
      const { name, open } = element;
      const { document } = page;
      // Moving a tag into or out of a list item changes what the item holds.
      const staysPut =
        positionOf(document, open).containers.at(-1) === positionOf(document, element.close ?? open).containers.at(-1);
      const startsBlock = /^[ \t]*([-*+>]|#+|\d+[.)])[ \t]/.test(page.text.slice(open.end, open.end + 20));
      const edits = renameTags(document, element, name);
      const fix = fixOf(
        page,
        `Put the tags of <${name}> on their own lines`,
        edits,
        staysPut && !startsBlock ? 'safe' : 'review',
      );
      const message = `<${name}> and </${name}> are in different blocks. Put each on its own line, at the same indent.`;
      report({ start: open.start, end: open.end, message, fix: fix.edits.length > 0 ? fix : undefined });
    }
  },
};

/** The fast parser lets many of these pass, so they are judged by position whether or not it failed. */
export const splitElements = perObject((page: CheckedPage): Element[] => {
  const { document } = page;
  // With a tag missing, the others may be paired wrongly.
  const isPaired =
    document.unmatchedCloses.length === 0 && document.elements.every(({ ending }) => ending !== 'unclosed');
  if (!isStrictMdx(document) || !isPaired) return [];
  return document.elements.filter(({ open, close, name }) => {
    if (!close || name === 'script' || name === 'style') return false;
    const [from, to] = [positionOf(document, open), positionOf(document, close)];
    return from.inlines.at(-1) !== to.inlines.at(-1) || from.containers.at(-1) !== to.containers.at(-1);
  });
});
