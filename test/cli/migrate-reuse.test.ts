import { appendFileSync, cpSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { generateSite } from '../../bench/site';
import { Folder } from '../../core/files/folder';
import { builtCli, runGalley } from '../support/cli';
import { tempFolder, writeFiles } from '../support/folders';
import { DOCUSAURUS_CONFIG } from '../support/migrate';
import { projectRoot } from '../support/needs';

const SLOW = 240_000;

/** The report and every file of the target, apart from the times in the slug map. */
async function migrate(root, env, galley = undefined) {
  const { stdout, stderr } = await runGalley(['migrate', '--all', '--json', '--stats'], { cwd: root, env, galley });
  expect(stdout, stderr).not.toBe('');
  const { stats, ...report } = JSON.parse(stdout);
  const target = new Folder(join(root, 'mintlify'));
  const files = target.walk().map((path) => [path, target.readText(path).replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, '')]);
  return { report, files: Object.fromEntries(files), stats };
}

it('gives the same result with a worker as without', { timeout: SLOW }, async () => {
  const [alone, shared] = [tempFolder(), tempFolder()];
  for (const root of [alone, shared]) generateSite(root, 150);
  const expected = await migrate(alone, { GALLEY_WORKERS: '0' });
  expect(expected.report.pages.written).toBe(150);
  expect(expected.stats).toMatchObject({ reused: 0, byWorkers: 0 });
  const { stats, ...result } = await migrate(shared, { GALLEY_WORKERS: '1' });
  expect({ ...result, stats: expected.stats }).toEqual(expected);
  expect(stats.read).toBe(expected.stats.read);
  // A worker always gets the first two batches.
  expect(stats.byWorkers).toBeGreaterThanOrEqual(32);
});

it.each([
  ['cannot load', 'throw new Error("broken worker");', 'broken worker'],
  ['fails on a batch', 'export default () => { throw new Error("bad batch"); };', 'bad batch'],
  ['just ends', 'export default () => process.exit(7);', 'code 7'],
])('reports a worker that %s, and does its pages all the same', { timeout: SLOW }, async (_, code, cause) => {
  const [alone, shared, copy] = [tempFolder(), tempFolder(), tempFolder({ 'package.json': '{"type":"module"}' })];
  cpSync(dirname(builtCli), join(copy, 'cli'), { recursive: true });
  symlinkSync(join(projectRoot, 'node_modules'), join(copy, 'node_modules'), 'junction');
  writeFiles(copy, { 'cli/prepare-worker.js': code });
  for (const root of [alone, shared]) generateSite(root, 40);
  const { report, files, stats } = await migrate(shared, { GALLEY_WORKERS: '2' }, join(copy, 'cli/galley.js'));
  expect(report.findings.filter(({ rule }) => rule === 'worker-failed')).toMatchObject([
    { severity: 'warning', message: expect.stringContaining(cause) },
  ]);
  expect(stats.byWorkers).toBe(0);
  expect(files).toEqual((await migrate(alone, { GALLEY_WORKERS: '0' })).files);
});

it('reuses nothing of other code when it runs from source', { timeout: SLOW }, async () => {
  const [checkout, root] = [tempFolder(), tempFolder({ 'kettle.md': '# Kettle\n\n> [!TIP]\n> Boil it.\n' })];
  for (const path of ['cli', 'core', 'package.json'])
    cpSync(join(projectRoot, path), join(checkout, path), { recursive: true });
  symlinkSync(join(projectRoot, 'node_modules'), join(checkout, 'node_modules'), 'junction');
  const env = { NODE_OPTIONS: `--import ${pathToFileURL(createRequire(import.meta.url).resolve('tsx'))}` };
  const run = () => migrate(root, env, join(checkout, 'cli/main.ts'));
  expect((await run()).files['kettle.mdx']).toContain('<Tip>');
  expect((await run()).stats.reused).toBe(1);
  const table = join(checkout, 'core/platforms/mintlify/target/components.ts');
  writeFileSync(table, readFileSync(table, 'utf8').replace("tip: 'Tip'", "tip: 'Info'"));
  expect((await run()).files['kettle.mdx']).toContain('<Info>');
});

it('does not call a file missing that a later page brings', async () => {
  const root = tempFolder({
    'docusaurus.config.js': DOCUSAURUS_CONFIG,
    'docs/a.md': '# A\n\n![Brought](/docs/my-shot.png)\n\n![Gone](/images/gone.png)\n',
    'docs/b.md': '# B\n\n![Shot](./my%20shot.png)\n',
    'docs/my shot.png': 'png',
  });
  const { report, files } = await migrate(root, {});
  expect(files).toHaveProperty(['docs/my-shot.png']);
  expect(report.findings.filter(({ check }) => check === 'image-missing').map(({ line }) => line)).toEqual([5]);
  expect((await migrate(root, {})).report.findings).toEqual(report.findings);
});

it('gives the same result from its cache as without, whatever has changed', { timeout: SLOW }, async () => {
  const cached = tempFolder({
    'docusaurus.config.js': `module.exports = { title: 'T', presets: [['classic', { docs: {} }]],
      plugins: [['client-redirects', { redirects: [{ from: '/old', to: '/docs/b#steps' }] }]] };\n`,
    'docs/a.md': '# A\n\nSee [the steps](./b.md#steps).\n\n![Logo](/logo.svg)\n',
    'docs/b.md': '# B\n\n## Steps\n\nText.\n',
    'docs/c.mdx':
      "import CodeBlock from '@theme/CodeBlock';\nimport code from '!!raw-loader!../app.js';\n\n# C\n\n<CodeBlock language=\"js\">{code}</CodeBlock>\n",
    'docs/d.md': '# D\n\n<Strange />\n',
    'app.js': 'first();\n',
    'static/logo.svg': '<svg/>\n',
  });
  const [plain, cache] = [tempFolder(), tempFolder()];
  cpSync(cached, plain, { recursive: true });
  async function afterChange(change) {
    for (const root of [cached, plain]) change(root);
    const [actual, expected] = await Promise.all([
      migrate(cached, { GALLEY_CACHE_DIR: cache }),
      migrate(plain, { GALLEY_CACHE_DIR: tempFolder() }),
    ]);
    expect({ ...actual, stats: expected.stats }).toEqual(expected);
    expect(expected.stats.reused).toBe(0);
    return actual;
  }
  await afterChange(() => undefined);
  expect((await afterChange(() => undefined)).stats.reused).toBe(4);

  const renamed = await afterChange((root) => writeFiles(root, { 'docs/b.md': '# B\n\n## Stages\n\nText.\n' }));
  expect(renamed.report.pages).toMatchObject({ written: 1, skipped: 3 });
  // The page that links to its heading is read again too.
  expect(renamed.stats.reused).toBe(2);
  const deadAnchors = renamed.report.findings.filter(({ rule }) => rule === 'link-anchor');
  expect(deadAnchors.map(({ file }) => file)).toEqual(['docs/a.md', 'redirects.json']);

  const included = await afterChange((root) => writeFiles(root, { 'app.js': 'second();\n' }));
  expect(included.files['docs/c.mdx']).toContain('second();');

  for (const change of [(root) => writeFiles(root, { 'static/logo.svg': '<svg></svg>\n' }), () => undefined]) {
    const { files, report } = await afterChange(change);
    expect(files['logo.svg']).toBe('<svg/>\n');
    expect(report.findings).toContainEqual(expect.objectContaining({ file: 'logo.svg', rule: 'asset-differs' }));
  }

  const edited = await afterChange((root) => {
    appendFileSync(join(root, 'mintlify/docs/b.md'), '\n## Steps\n');
    rmSync(join(root, 'mintlify/docs/c.mdx'));
  });
  expect(edited.files['docs/c.mdx']).toContain('second();');

  const settled = await afterChange(() => undefined);
  expect(settled.report.findings).not.toContainEqual(expect.objectContaining({ rule: 'link-anchor' }));

  const [file] = readdirSync(join(cache, 'runs')).map((name) => join(cache, 'runs', name));
  writeFileSync(file, readFileSync(file, 'utf8').replaceAll('Strange', 'Corrupt'));
  expect((await afterChange(() => undefined)).stats.reused).toBe(0);
});
