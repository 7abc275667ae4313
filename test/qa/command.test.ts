import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import Ajv from 'ajv';
import { describe, expect, it } from 'vitest';
import { docsJson } from '../../core/qa/checks/links/examples';
import { runGalley } from '../support/cli';
import { tempFolder, writeFiles } from '../support/folders';
import { tempRepository } from '../support/git';

const page = (body = '') => `---\ntitle: Setup\ndescription: How to set up\n---\n\n${body}\n`;
const site = (body, more = {}) =>
  tempFolder({ 'docs.json': docsJson(), 'setup.mdx': page(body), 'a.png': '', ...more });
const check = (root, ...flags) => runGalley(['check', root, ...flags]);
async function errors(root, ...flags) {
  const { findings } = JSON.parse((await check(root, '--format', 'json', ...flags)).stdout);
  return findings.flatMap(({ severity, rule, line }) => (severity === 'error' ? `${line} ${rule}` : []));
}

describe('galley check', { timeout: 60_000 }, () => {
  it('marks the range in a frame, and exits with 1 only for an error', async () => {
    const { status, stdout } = await check(site('See [this](/setpu).'));
    expect(status).toBe(1);
    expect(stdout).toContain(
      'setup.mdx:6:12: error: The link to /setpu leads nowhere. Did you mean /setup? [link-broken]',
    );
    expect(stdout).toContain('    6 | See [this](/setpu).\n      |            ^^^^^^\n');
    expect((await check(site('![](/a.png)'))).status).toBe(0);
  });

  it('says why it cannot run', async () => {
    const cases = [
      [join(site(''), 'setup.mdx'), 'is not a folder'],
      [tempFolder(), 'no Markdown files'],
      [site('', { 'galley.yaml': 'checks:\n  link-borken: off\n' }), 'Did you mean link-broken?'],
      [site('', { 'galley.yaml': 'checks:\n  link-broken: loud\n' }), 'galley.yaml, line 2'],
      [site('', { '.galley-baseline.json': '[' }), '--update-baseline'],
    ];
    for (const [root, cause] of cases)
      expect(await check(root)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  });

  it('points from a part of a site to the whole', async () => {
    const cwd = tempRepository({ 'site/docs.json': docsJson(), 'site/guide/a.mdx': page() });
    for (const dir of ['site/guide', '.'])
      expect((await runGalley(['check', dir], { cwd })).stderr).toContain('galley check site\n');
  });

  it('reports a page that is not text, and goes on', async () => {
    expect(await errors(site('[a](/gone)', { 'b.mdx': Buffer.from([0xe9, 0x41]) }))).toEqual([
      '1 file-unreadable',
      '6 link-broken',
    ]);
  });

  it('takes levels from galley.yaml, silence from comments, and FIXME from a flag', async () => {
    const body = [
      '{/* galley-disable-next-line link-anchor */}',
      '',
      '[a](#gone) ![](/a.png)',
      '[b](#gone) {/* galley-disable-line */}',
      '[c](#gone) `{/* galley-disable-line */}` [d](/gone)',
      '{/* FIXME: later */}',
    ].join('\n');
    const root = site(body, { 'galley.yaml': 'checks:\n  link-broken: off\n  image-alt: error\n' });
    expect(await errors(root)).toEqual(['8 image-alt', '10 link-anchor']);
    expect(await errors(root, '--fail-on-fixme')).toContain('11 fixme');
  });

  it('keeps a finding in the baseline when its line moves, but not its copy', async () => {
    const root = site('[a](/gone)');
    expect((await check(root, '--update-baseline')).status).toBe(0);
    writeFiles(root, { 'setup.mdx': page('[b](/new)\n\n[a](/gone)\n\n[a](/gone)').replaceAll('\n', '\r\n') });
    expect(await errors(root)).toEqual(['6 link-broken', '10 link-broken']);
    expect(await errors(root, '--no-baseline')).toHaveLength(3);
  });

  it.each(['text', 'json', 'sarif', 'github'])('masks a secret in %s, with its check silenced', async (format) => {
    const secret = ['ghp', 'wWPw5k4aXcaT4fNP0UcnZwJUVFk6LO0pINUx'].join('_');
    const root = site(
      `[a](/setpu?token=${secret}) {/* galley-disable-line image-alt */}\n\n{/* galley-disable-next-line */}\n${secret}`,
    );
    const { stdout } = await check(root, '--format', format);
    expect(stdout).toContain('/setpu?token=****');
    expect(stdout).not.toContain(secret.slice(8, 20));
  });

  it('writes valid SARIF and annotations, with paths from the repository', async () => {
    const repository = tempRepository({
      'site/docs.json': docsJson(),
      'site/setup.mdx': page(),
      'site/a, b.mdx': '\uFEFF[a](/setpu%25)\n',
    });
    const root = join(repository, 'site');
    const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
    const ajv = new Ajv({ schemaId: 'auto', format: 'full' });
    ajv.addMetaSchema(createRequire(import.meta.url)('ajv/lib/refs/json-schema-draft-04.json'));
    const validate = ajv.compile(schema);
    const log = JSON.parse((await check(root, '--format', 'sarif')).stdout);
    expect([validate(log), validate.errors]).toEqual([true, null]);
    expect(validate({ ...log, runs: [{}] })).toBe(false);
    expect(
      log.runs[0].results.find(({ ruleId }) => ruleId === 'link-broken').locations[0].physicalLocation,
    ).toMatchObject({
      artifactLocation: { uri: 'site/a%2C%20b.mdx' },
      region: { startLine: 1, startColumn: 5 },
    });
    expect((await check(root, '--format', 'github')).stdout).toMatch(
      /^::error file=site\/a%2C b\.mdx,line=1,.*title=link-broken::The link to \/setpu%2525 /m,
    );
  });

  it('applies only safe fixes, keeps the encoding, and leaves other files unwritten', async () => {
    const text = `\uFEFF${page('![a](/A.png) [b](/setpu)').replaceAll('\n', '\r\n')}`;
    const root = site('Fine.', {
      'marked.mdx': text,
      'wide.mdx': Buffer.from(text, 'utf16le'),
      'untitled.mdx': '# Hello\r\n\r\nText.\r\n',
    });
    const read = (path, encoding = 'utf8') => readFileSync(join(root, path), encoding);
    const identities = () =>
      ['setup.mdx', 'marked.mdx', 'wide.mdx', 'untitled.mdx'].map((path) => statSync(join(root, path)).ino);
    const [clean] = identities();
    expect(await errors(root, '--fix')).toEqual(['6 link-broken', '6 link-broken']);
    expect([read('marked.mdx'), read('wide.mdx', 'utf16le')]).toEqual(Array(2).fill(text.replace('A.png', 'a.png')));
    expect(read('untitled.mdx')).toMatch(/^---\r\ntitle: "?Hello"?\r\n---\r\n/);
    const once = identities();
    expect((await check(root, '--fix')).stderr).toBe('');
    expect(identities()).toEqual([clean, ...once.slice(1)]);
  });

  it("prints a check's help", async () => {
    expect((await runGalley(['check', '--explain', 'link-anchor'])).stdout).toContain('(/setup#instal)');
  });
});
