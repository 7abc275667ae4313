import type { Check } from '../../types';
import { configExample } from './examples';

const chainTo = (destination: string): object => ({
  redirects: [
    { source: '/a', destination: '/b' },
    { source: '/b', destination },
  ],
});

export const redirectCycle: Check = {
  id: 'redirect-cycle',
  title: 'Redirects go round in a circle',
  severity: 'error',
  help: {
    text: 'Redirects that lead back to each other never reach a page.',
    examples: [configExample(chainTo('/a'), chainTo('/setup'))],
  },
  runOnSite(site, report) {
    for (const { source, destination, isCycle } of site.config().redirects) {
      const message = `The redirect from ${source.value} to ${destination.value} goes round in a circle. Point it at a page.`;
      if (isCycle) report(destination.path, { start: destination.start, end: destination.end, message });
    }
  },
};
