import type { Check } from '../../types';
import { SETUP_PAGE } from './examples';
import { missingIn, missingProblem } from './resolutions';

export const linkBroken: Check = {
  id: 'link-broken',
  title: 'Link leads nowhere',
  severity: 'error',
  help: {
    text: 'A link, a reference definition or an `href` must lead to a page or a file, directly or through redirects. The fix offers the nearest match, for review.',
    examples: [
      { bad: 'See [Setup](/setpu).\n', good: 'See [Setup](/setup).\n', files: SETUP_PAGE },
      {
        bad: '<Card title="Setup" href="/setup.mdx" />\n',
        good: '<Card title="Setup" href="/setup" />\n',
        files: SETUP_PAGE,
      },
    ],
  },
  runInSite(file, site, report) {
    for (const [address, found] of missingIn(file, site, 'link')) {
      report(missingProblem(address, `The link to ${address.href} leads nowhere`, found));
    }
  },
  runOnSite(site, report) {
    for (const link of site.config().links) {
      const found = site.resolve({ href: link.value, usage: 'link', form: 'attribute' }, link.path, 'index');
      if (found.kind === 'missing')
        report(link.path, missingProblem(link, `The link to ${link.value} leads nowhere`, found));
    }
  },
};
