import type { Check } from '../../types';
import { configExample } from './examples';
import { missingProblem } from './resolutions';

export const navMissingPage: Check = {
  id: 'nav-missing-page',
  title: 'Navigation entry with no page',
  severity: 'error',
  help: {
    text: 'Each entry of the navigation is the path of a page, with no extension. The fix offers the nearest page, for review.',
    examples: [configExample({ navigation: { pages: ['setpu'] } })],
  },
  runOnSite(site, report) {
    for (const entry of site.config().deadEntries) {
      const suggestion = entry.suggestion && JSON.stringify(entry.suggestion).slice(1, -1);
      report(
        entry.path,
        missingProblem(entry, `The navigation lists ${entry.value}, which is not a page`, { suggestion }),
      );
    }
  },
};
