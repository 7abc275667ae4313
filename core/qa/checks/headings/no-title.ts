import type { Check } from '../../types';
import { firstLine, hasH1, lacksEntry, titleFix } from '../frontmatter/titles';
import { showsSnippets } from '../mdx/names';

export const titleMissing: Check = {
  id: 'title-missing',
  title: 'No title of any kind',
  severity: 'error',
  help: {
    text: 'The page has neither a `title` in its frontmatter nor an H1. The fix makes a title of the file name.',
    examples: [
      {
        path: 'getting-started.mdx',
        bad: '---\nicon: rocket\n---\n\nRun the installer.\n',
        good: '---\ntitle: Getting started\nicon: rocket\n---\n\nRun the installer.\n',
      },
    ],
  },
  run(page, report) {
    const { platform, document } = page;
    // An export's title stands outside the part that is checked.
    if (document.dialect.syntax === 'html') return;
    if ((platform.syntax && !document.frontmatter) || hasH1(document) || !lacksEntry(page, 'title')) return;
    // Elsewhere, the H1 may be in a file that the page shows, and a name that starts with `_` marks a partial.
    if (!platform.syntax && (showsSnippets(document) || /(^|\/)_/.test(page.path))) return;
    const message = `The page has no title. Add \`title\` to its frontmatter${platform.syntax ? '' : ', or an H1'}.`;
    report({ ...firstLine(page), message, fix: titleFix(page) });
  },
};
