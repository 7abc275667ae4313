import type { Check } from '../../types';
import { firstLine, lacksEntry, titleFix } from './titles';

export const frontmatterMissing: Check = {
  id: 'frontmatter-missing',
  title: 'No frontmatter',
  severity: 'error',
  help: {
    text: 'A Mintlify page takes its title from its frontmatter, never from an H1. The fix adds one with a title from the H1 or the file name. Snippets need none.',
    examples: [{ bad: '# Install\n\nRun the installer.\n', good: '---\ntitle: Install\n---\n\nRun the installer.\n' }],
  },
  run(page, report) {
    if (!page.platform.syntax || page.document.frontmatter || !lacksEntry(page, 'title')) return;
    const message = 'The page has no frontmatter. Start it with a `title` between two `---` lines.';
    report({ ...firstLine(page), message, fix: titleFix(page) });
  },
};
