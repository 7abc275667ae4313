import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { CALL_PATH, readLaunchFragment } from '../../core/api/host';
import { SAMPLE_FILES, SAMPLE_NAMES } from '../code/samples';
import { runReview } from '../support/app';
import { read } from '../support/app-screen';
import { tempFolder, writeFiles } from '../support/folders';
import { isPosix, lacks, projectRoot } from '../support/needs';
import { freshRepository, shell } from './setup';

const INSTALL = 'npm install --prefer-offline --no-audit --no-fund --loglevel=error';
const emptyProject = () => tempFolder({ 'package.json': '{ "type": "module" }' });

const SITE = {
  'docusaurus.config.js': "module.exports = { title: 'Urn', presets: ['classic'] };",
  'docs/a.md': '# A\n\n:::tip\nHot.\n:::\n',
};

const CONSUMER = `import { check, migrate, UserError, type Finding } from 'galley-docs';
const { pages } = await migrate({ from: 'site', to: 'new' });
const findings: Finding[] = (await check('broken')).findings.filter(({ severity }) => severity === 'error');
// @ts-expect-error There is no such target.
const refused = await migrate({ from: 'site', target: 'word' }).catch((error) => error instanceof UserError);
console.log(JSON.stringify({ written: pages.written, rules: findings.map(({ rule }) => rule), refused }));
`;

async function expectCommandWorks(bin: string, packageFolder: string) {
  const site = tempFolder(SITE);
  const { pages } = JSON.parse(await shell(`"${bin}" migrate --all --json`, site));
  expect(pages).toMatchObject({ written: 1, failed: 0 });
  expect(read(site, 'mintlify/docs/a.mdx')).toContain('<Tip>');
  // Without its worker a run is only slower, so nothing else would notice.
  expect(readdirSync(join(packageFolder, 'out/cli'))).toContain('prepare-worker.js');
  expect(await shell(`"${bin}" check mintlify`, site)).toContain('as Mintlify: 0 errors');

  const scan = JSON.parse(await shell(`"${bin}" scan --json`, tempFolder(SAMPLE_FILES)));
  expect(scan.errors).toEqual([]);
  expect(scan.symbols.map(({ name }) => name)).toEqual(expect.arrayContaining(SAMPLE_NAMES));

  // Stopping a .cmd file would leave its Node running.
  const galley = isPosix ? [bin] : [process.execPath, join(packageFolder, 'out/cli/galley.js')];
  const address = new URL(await runReview(['--web'], {}, galley).address());
  const script = /src="([^"]+\.js)"/.exec(await (await fetch(address)).text())[1];
  expect((await fetch(new URL(script, address))).status).toBe(200);
  const opened = await fetch(new URL(CALL_PATH, address), {
    method: 'POST',
    headers: { authorization: `Bearer ${readLaunchFragment(address.hash).token}` },
    body: JSON.stringify({ method: 'openSample' }),
  });
  expect(await opened.json()).toMatchObject({ ok: true });
}

describe.skipIf(lacks('git checkout', existsSync(join(projectRoot, '.git'))))('installs', { timeout: 420_000 }, () => {
  let repository: string;
  const gitUrl = () => `git+${pathToFileURL(repository).href}`;
  beforeAll(() => void (repository = freshRepository()));

  test('from `npm pack`, with its typed library', async () => {
    symlinkSync(join(projectRoot, 'node_modules'), join(repository, 'node_modules'), 'junction');
    const project = emptyProject();
    await shell(`npm pack --pack-destination "${project}"`, repository);
    await shell(`${INSTALL} ./${readdirSync(project).find((name) => name.endsWith('.tgz'))}`, project);
    await expectCommandWorks(join(project, 'node_modules/.bin/galley'), join(project, 'node_modules/galley-docs'));

    writeFiles(join(project, 'site'), SITE);
    writeFiles(project, {
      'use.ts': CONSUMER,
      'broken/a.md': '# A\n\n[The kettle](kettle.md)\n',
    });
    const tsc = join(projectRoot, 'node_modules/typescript/bin/tsc');
    await shell(`node "${tsc}" --strict --module nodenext --target es2022 use.ts`, project);
    expect(JSON.parse(await shell('node use.js', project))).toEqual({
      written: 1,
      rules: ['link-broken'],
      refused: true,
    });
    expect(read(project, 'new/docs/a.mdx')).toContain('<Tip>');
  });

  test('from a git URL, globally', async () => {
    const prefix = tempFolder();
    await shell(`${INSTALL} --global --prefix "${prefix}" "${gitUrl()}"`, tempFolder());
    const [bin, lib] = isPosix ? ['bin', 'lib'] : ['', ''];
    await expectCommandWorks(join(prefix, bin, 'galley'), join(prefix, lib, 'node_modules/galley-docs'));
  });
});
