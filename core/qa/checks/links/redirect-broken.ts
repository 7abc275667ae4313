import { isExternal } from '../../../rules/address';
import { isPattern, tidy } from '../../../rules/site/redirects';
import type { Check } from '../../types';
import { configExample } from './examples';
import { missingProblem } from './resolutions';

const redirectTo = (destination: string): object => ({ redirects: [{ source: '/old', destination }] });

export const redirectBroken: Check = {
  id: 'redirect-broken',
  title: 'Redirect leads nowhere',
  severity: 'error',
  help: {
    text: 'A redirect must end at a page or a file. The fix offers the nearest match, for review.',
    examples: [configExample(redirectTo('/setpu'), redirectTo('/setup'))],
  },
  runOnSite(site, report) {
    for (const { source, destination, isCycle } of site.config().redirects) {
      const { path, value } = destination;
      if (isCycle || isExternal(value) || isPattern(value)) continue;
      const found = site.resolve({ href: tidy(value), usage: 'link', form: 'attribute' }, path, 'index');
      if (found.kind !== 'missing') continue;
      report(
        path,
        missingProblem(destination, `${source.value} is redirected to ${value}, which leads nowhere`, found),
      );
    }
  },
};
