import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cacheFolder } from '../../core/base/user-folders';
import { withLock } from '../../core/state/lock';
import { exists, INTRO, openSite, siteFiles } from '../review/site';
import { runGalley } from '../support/cli';
import { tempFolder } from '../support/folders';

const PAGE = 'mintlify/docs/intro.mdx';

/** Whoever holds or wants a lock leaves a claim beside it. */
const claims = () => readdirSync(join(cacheFolder(), 'locks')).filter((name) => name.includes('.')).length;

test.each([
  ['the command’s write', PAGE, (root: string) => runGalley(['migrate', '--all'], { cwd: root })],
  ['the app’s write', PAGE, async (root: string) => (await openSite(root)).write()],
  ['a decision', `mintlify/.galley/pages/${INTRO}.json`, async (root: string) => (await openSite(root)).accept(INTRO)],
])('%s waits while another Galley holds the target', async (_name, file, act) => {
  const root = tempFolder(siteFiles);
  let acting: Promise<unknown>;
  await withLock(join(root, 'mintlify'), async () => {
    acting = act(root);
    await expect.poll(() => claims() > 1 || exists(root, file)).toBe(true);
    expect(exists(root, file)).toBe(false);
  });
  await acting;
  expect(exists(root, file)).toBe(true);
});
