import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { beforeAll, describe, expect, test } from 'vitest';
import { generateSite } from '../../bench/site';
import { SAMPLE_FILES, SAMPLE_NAMES } from '../code/samples';
import { lacksDesktop, launchPackaged } from '../support/app';
import { committed, sampleRepository, screenOf } from '../support/app-screen';
import { tempFolder } from '../support/folders';
import { tempRepository } from '../support/git';
import { isLinux, projectRoot } from '../support/needs';
import { shell } from './setup';

const INTRO = 'docs/00-intro.md';
const [OFF, ON] = ['0', '1'].map((digit) => digit.charCodeAt(0));

describe.skipIf(!isLinux || lacksDesktop())('the packaged Linux app', { timeout: 120_000 }, () => {
  let folder: string;
  let executable: string;
  beforeAll(async () => {
    const output = tempFolder();
    await shell(`node scripts/package.js --linux dir "--config.directories.output=${output}"`, projectRoot);
    folder = join(
      output,
      readdirSync(output).find((name) => name.endsWith('-unpacked')),
    );
    executable = join(folder, 'galley-app');
  }, 420_000);

  test('has its fuses set', async () => {
    expect(await getCurrentFuseWire(executable)).toMatchObject({
      [FuseV1Options.RunAsNode]: OFF,
      [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: OFF,
      [FuseV1Options.EnableNodeCliInspectArguments]: OFF,
      [FuseV1Options.GrantFileProtocolExtraPrivileges]: OFF,
      [FuseV1Options.EnableCookieEncryption]: ON,
      [FuseV1Options.EnableEmbeddedAsarIntegrityValidation]: ON,
      [FuseV1Options.OnlyLoadAppFromAsar]: ON,
    });
    expect(existsSync(join(folder, 'resources/app.asar'))).toBe(true);
  });

  test('reviews and commits a page, with its native parser and the editor’s worker', async () => {
    const root = sampleRepository();
    const { page } = await launchPackaged(executable, [root]);
    const screen = screenOf(page);
    await screen.openPage(INTRO);
    await screen.reject('sidebarTitle');
    await screen.commitPage(INTRO);
    expect(committed(root, 'mintlify/slug-map.csv')).toContain(INTRO);
    expect(page.workers().map((worker) => worker.url())).toContainEqual(expect.stringMatching(/^app:.*worker/));
    expect(await page.workers()[0].evaluate('typeof process')).toBe('undefined');
  });

  test('analyses with a worker from its archive, and reopens the site from the cache', async () => {
    const root = tempFolder();
    generateSite(root, 40);
    const { page } = await launchPackaged(executable, [], { GALLEY_WORKERS: '1' });
    const call = async (method, params = {}) => {
      const reply = await page.evaluate(([name, given]) => globalThis.galley.call(name, given), [method, params]);
      return reply.value ?? reply.error;
    };
    async function analyse() {
      await call('open', { from: root });
      await call('components');
      const [stats, { findings }] = [await call('runStats'), await call('workspace')];
      expect(findings.filter(({ rule }) => rule === 'worker-failed')).toEqual([]);
      await call('closeWorkspace');
      return stats;
    }
    const first = await analyse();
    expect(first.reused).toBe(0);
    expect(first.byWorkers).toBeGreaterThanOrEqual(32);
    const second = await analyse();
    expect(second.reused).toBeGreaterThanOrEqual(40);
    expect([second.reused + second.read, second.byWorkers]).toEqual([first.read, 0]);
  });

  test('opens the sample from its archive', async () => {
    const screen = screenOf((await launchPackaged(executable, [])).page);
    await screen.button('Try the sample site').click();
    await screen.openPage(INTRO);
    await screen.expectState('sidebarTitle', 'pending');
  });

  test('parses every language, to generate a README', async () => {
    const root = tempRepository(SAMPLE_FILES);
    const { page } = await launchPackaged(executable, [root]);
    const screen = screenOf(page);
    await screen.button('Generate…').click();
    await page.getByRole('radio', { name: /^README/ }).check();
    await screen.button('Generate').click();
    await screen.openPage('README.md');
    await screen.acceptPage('README.md');
    await screen.commit('Add a README');
    for (const name of SAMPLE_NAMES) expect(committed(root, 'README.md')).toContain(name);
  });

  async function trustComputedConfig(env = {}) {
    const root = tempFolder({
      'docusaurus.config.ts':
        "export default { title: require('node:buffer').atob('VXJu') as string, presets: ['classic'] };",
      'docs/a.md': '# A\n',
    });
    const { page } = await launchPackaged(executable, [root], env);
    await screenOf(page).button('Trust this folder…').click();
    await screenOf(page).button('Trust and run the config').click();
    return page;
  }

  test('runs a trusted config in the user’s Node', async () => {
    const page = await trustComputedConfig();
    await expect.poll(() => page.getByRole('heading', { level: 1 }).innerText()).toContain('Urn');
  });

  test('says so when there is no Node to run it in', async () => {
    const page = await trustComputedConfig({ PATH: tempFolder() });
    await screenOf(page).button('Trust this folder…').waitFor({ state: 'detached' });
    await page.getByRole('navigation', { name: 'Views' }).getByRole('button', { name: /^Site/ }).click();
    await expect.poll(() => page.locator('body').innerText()).toContain('it needs Node.js');
  });
});
