import type { Check } from '../../types';
import { firstLine, lacksEntry } from './titles';

export const frontmatterDescription: Check = {
  id: 'frontmatter-description',
  title: 'No description',
  severity: 'warning',
  help: {
    text: 'Search results and link previews show the description. A page with no frontmatter at all is not reported here.',
    examples: [
      { bad: '---\ntitle: Install\n---\n', good: '---\ntitle: Install\ndescription: Set up the command line.\n---\n' },
    ],
  },
  run(page, report) {
    if (!page.document.frontmatter || !lacksEntry(page, 'description')) return;
    const message = 'The frontmatter has no description. Add `description`, with a sentence on what the page is for.';
    report({ ...firstLine(page), message });
  },
};
