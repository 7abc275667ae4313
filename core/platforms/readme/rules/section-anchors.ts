import { addTo } from '../../../base/lists';
import { writeProps } from '../../../markdown/escape';
import { rangeOf } from '../../../markdown/parse';
import { plainTextOf } from '../../../markdown/plain-text';
import { indent, insertion } from '../../../rules/layout';
import { prefixBeside } from '../../../rules/position';
import type { ReadMeRule } from '../context';

const letters = (text: string): string => text.toLowerCase().replace(/[^a-z\d]/g, '');

export const sectionAnchors: ReadMeRule = {
  id: 'section-anchor',
  title: 'Section anchor',
  description: "Keeps a heading's older #section-… anchor, where a page of the site links to it.",
  apply(page, { project }) {
    if (project.sectionLinks.size === 0) return;
    const { document } = page;
    // The way that punctuation became hyphens changed over the years.
    const linked = new Map<string, string[]>();
    for (const id of project.sectionLinks) addTo(linked, letters(id), id);
    for (const [index, heading] of document.headings.entries()) {
      const range = rangeOf(heading);
      const key = letters(`section${plainTextOf(document, range)}`);
      for (const id of page.oldHeadingIds[index] ? (linked.get(key) ?? []) : []) {
        const anchor = indent(`<span${writeProps({ id })} />\n\n`, prefixBeside(document, range));
        page.propose({ summary: `Keep the anchor #${id}`, edits: [insertion(range.start, anchor)], construct: range });
      }
      linked.delete(key);
    }
  },
};
