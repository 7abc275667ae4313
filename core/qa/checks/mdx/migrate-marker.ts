import { findNotes } from '../../../markdown/notes';
import { blockRemoval } from '../../../rules/layout';
import type { Check } from '../../types';
import { fixOf, quoted } from '../fixes';

export const migrateMarker: Check = {
  id: 'mdx-migrate-marker',
  title: 'MIGRATE marker',
  severity: 'warning',
  help: {
    text: 'A migration leaves a marker beside whatever it could not convert. Finish that part by hand, then remove the marker.',
    examples: [
      { bad: '{/* MIGRATE: Mintlify has no counterpart for <Chart /> */}\n\nSales grew.\n', good: 'Sales grew.\n' },
    ],
  },
  run(page, report) {
    for (const { kind, text, start, end } of findNotes(page.document)) {
      if (kind !== 'MIGRATE') continue;
      const fix = fixOf(page, 'Remove the marker', [blockRemoval(page.document, { start, end })], 'review');
      report({
        start,
        end,
        message: `MIGRATE marker: “${quoted(text)}”. Finish this by hand, then remove the marker.`,
        fix,
      });
    }
  },
};
