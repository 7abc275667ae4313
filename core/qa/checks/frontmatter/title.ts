import type { Check } from '../../types';
import { firstLine, hasH1, lacksEntry, titleFix } from './titles';

export const frontmatterTitle: Check = {
  id: 'frontmatter-title',
  title: 'No title in the frontmatter',
  severity: 'error',
  help: {
    text: 'Mintlify does not take an H1 for the title. The fix moves a leading H1 into the frontmatter. Pages made from an API description need no title.',
    examples: [
      {
        bad: '---\nicon: download\n---\n\n# Install\n\nRun the installer.\n',
        good: '---\ntitle: Install\nicon: download\n---\n\nRun the installer.\n',
      },
    ],
  },
  run(page, report) {
    const { platform, document } = page;
    if (!platform.syntax || !document.frontmatter || !hasH1(document) || !lacksEntry(page, 'title')) return;
    const message = `The frontmatter has no title, and ${platform.label} does not use the H1. Add \`title\`.`;
    report({ ...firstLine(page), message, fix: titleFix(page) });
  },
};
