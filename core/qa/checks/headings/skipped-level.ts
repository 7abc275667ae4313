import { rangeOf } from '../../../markdown/parse';
import type { Check } from '../../types';
import { showsSnippets } from '../mdx/names';
import { depthFix } from './depth';

export const skippedLevel: Check = {
  id: 'heading-skipped-level',
  title: 'Skipped heading level',
  severity: 'warning',
  help: {
    text: 'Screen readers and the table of contents follow heading levels, so go down one at a time. A title in the frontmatter counts as the H1.',
    examples: [{ bad: '## Install\n\n#### On Linux\n', good: '## Install\n\n### On Linux\n' }],
  },
  run(page, report) {
    const { document, kind } = page;
    const startsAtTitle = kind === 'page' && document.frontmatter?.data.title && !showsSnippets(document);
    const tags = document.elements.filter(({ name }) => /^h[1-6]$/.test(name));
    const outline = [
      ...document.headings.map((heading) => ({ depth: heading.depth, heading, ...rangeOf(heading) })),
      ...tags.map(({ start, end, name }) => ({ start, end, depth: Number(name[1]), heading: undefined })),
    ].sort((a, b) => a.start - b.start);
    let previous = startsAtTitle ? 1 : Infinity;
    for (const { start, end, depth, heading } of outline) {
      if (heading && depth > previous + 1) {
        const message = `This H${depth} skips a level after H${previous}. Make it an H${previous + 1}.`;
        report({ start, end, message, fix: depthFix(page, heading, previous + 1) });
      }
      previous = depth;
    }
  },
};
