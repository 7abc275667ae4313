import { expect, test } from 'vitest';
import { targetChecker } from '../../core/platforms/checkers';
import { proveAddresses, redirectsFor } from '../../core/proof/address';
import { memoryFiles } from '../../core/qa';
import { HEAD, mintlifySite, toMdx } from '../mdx/support';

const siteWith = (redirects: object[]) =>
  mintlifySite({ 'page.mdx': `${HEAD}[Brew](/old/tea)\n`, 'guides/tea.mdx': HEAD }, { redirects });

/** Whether the checks, a migration's links and the address proof each find the page. */
function verdicts(source: string, destination: string) {
  const files = siteWith([{ source, destination }]);
  const checked = targetChecker(memoryFiles(files)).checkAll();
  const { proposals } = toMdx(files);
  const proved = proveAddresses({
    ...{ sourcePath: 'tea.md', source: '', oldUrl: '/old/tea', oldAnchors: [], newUrl: '/guides/tea' },
    hasAnchor: () => false,
    redirects: () => redirectsFor([{ source, destination }]),
  });
  return {
    checks: !checked.some(({ rule }) => rule === 'link-broken'),
    migration: !proposals.flatMap(({ findings }) => findings).some(({ message }) => message.includes('leads nowhere')),
    proof: proved.length === 0,
  };
}

test.each([':page', ':path*', ':slug*', '*', 'tea'])('all follow a redirect of /old/%s', (end) => {
  expect(verdicts(`/old/${end}`, `/guides/${end}`)).toEqual({ checks: true, migration: true, proof: true });
});

test.each(['/older/:page', '/old/:folder/:page', '/:page'])('none follows one of %s', (source) => {
  expect(verdicts(source, '/guides/tea')).toEqual({ checks: false, migration: false, proof: false });
});
