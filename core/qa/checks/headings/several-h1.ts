import { rangeOf } from '../../../markdown/parse';
import type { Check } from '../../types';
import { depthFix } from './depth';

export const severalH1: Check = {
  id: 'heading-multiple-h1',
  title: 'Several H1s',
  severity: 'warning',
  help: {
    text: 'A page has one top heading. Each H1 after the first is reported.',
    examples: [{ bad: '# Install\n\n# Upgrade\n', good: '# Install\n\n## Upgrade\n' }],
  },
  run(page, report) {
    for (const heading of page.document.headings.filter(({ depth }) => depth === 1).slice(1)) {
      const message = 'The page already has an H1. Make this one an H2, or give it a page of its own.';
      report({ ...rangeOf(heading), message, fix: depthFix(page, heading, 2) });
    }
  },
};
