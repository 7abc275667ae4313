import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { dismissal, findDrift, stamp, type DriftOptions } from '../../core/drift';
import { safeRepairs } from '../../core/drift/fix';
import { Folder } from '../../core/files/folder';
import { runGalley } from '../support/cli';
import { tempFolder, writeFiles } from '../support/folders';
import { commitAll, git, tempRepository } from '../support/git';

const CODE = 'def brew_tea(cups, heat=80):\n    return cups\n\ndef pour(cup):\n    cup.fill()\n';
const RENAMED = CODE.replace('brew_tea', 'steep_tea');
const headOf = (root: string) => git(root, 'rev-parse', 'HEAD').trim();
const alertsOf = async (root: string, options?: DriftOptions) =>
  (await findDrift(new Folder(root), options)).alerts.map(
    ({ level, kind, symbol, file, section }) => `${level} ${kind} ${symbol} ${file}#${section}`,
  );

it('grades alerts by the structure file, and infers the scope of other pages', async () => {
  const root = tempRepository({
    'src/tea.py': CODE,
    'docs/.docstructure.yaml':
      'defaults:\n  covers: [src/]\ndocs:\n  - path: a.md\n  - path: docs/b.md\n    covers: lib/**\n',
    'docs/a.md': '# A\n',
    'docs/b.md': '# B\n\n`brew_tea` has `heat` at 80.\n',
    'docs/c.md': '# C\n\n## Heat\n\n`brew_tea` has `heat` at 80.\n\n## Use\n\nCall `brew_tea`.\n',
    'docs/d.md': '# D\n\nWe pour tea.\n',
    'CHANGELOG.md': '`brew_tea` has `heat` at 80.\n',
  });
  commitAll(root, { 'src/tea.py': CODE.replace('80', '90') });
  expect(await alertsOf(root)).toEqual([
    'HIGH path lib/** docs/.docstructure.yaml#',
    'HIGH default brew_tea docs/c.md#Heat',
    'LOW default brew_tea docs/a.md#A',
    'LOW default brew_tea docs/c.md#Use',
  ]);
  commitAll(root, { 'src/new.py': 'class Urn:\n    def boil(self): pass\n' });
  expect(await alertsOf(root, { since: 'HEAD~' })).toEqual([
    'CRITICAL added Urn docs/a.md#A',
    'HIGH path lib/** docs/.docstructure.yaml#',
  ]);
});

it('fixes mentions in code alone, and keeps the rest open after the commit', async () => {
  const page = '# Tea\r\n\r\nUse brew_tea: `brew_tea(1)`, not `brew_teapot` or `Other.brew_tea`.\r\n';
  const root = tempRepository({ 'tea.py': CODE, 'README.md': page });
  commitAll(root, { 'tea.py': RENAMED });
  const { status, stdout } = await runGalley(['drift', root, '--fix', '--json']);
  expect(readFileSync(join(root, 'README.md'), 'utf8')).toBe(page.replace('`brew_tea(', '`steep_tea('));
  expect(JSON.parse(stdout).alerts).toMatchObject([{ file: 'README.md', line: 3, section: 'Tea', level: 'HIGH' }]);
  expect(status).toBe(1);
  commitAll(root);
  expect(await alertsOf(root)).toEqual(['HIGH renamed brew_tea README.md#Tea']);
});

it('does not call a rename safe while another module has that name', async () => {
  const root = tempRepository({ 'tea.py': CODE, 'chai.py': 'def brew_tea(): pass\n', 'a.md': '`brew_tea`\n' });
  commitAll(root, { 'tea.py': RENAMED });
  const drift = await findDrift(new Folder(root));
  expect(drift.pages[0]?.changes.map(({ risk }) => risk)).toEqual(['review']);
});

it('compares from generated_at, which a fix leaves alone', async () => {
  const root = tempRepository({ 'tea.py': CODE });
  const page = `---\ngenerated_at: "${headOf(root)}"\n---\n\`brew_tea\`\n`;
  commitAll(root, { 'tea.py': RENAMED, 'docs/a.md': page });
  expect(await alertsOf(join(root, 'docs'))).toEqual(['HIGH renamed brew_tea a.md#']);
  expect(await alertsOf(root, { since: 'HEAD' })).toEqual([]);
  const folder = new Folder(root);
  const repaired = page.replace('brew', 'steep');
  expect(safeRepairs(folder, await findDrift(folder))).toEqual([{ path: 'docs/a.md', text: repaired }]);
  const { path, text } = stamp(folder, 'docs/a.md', page, headOf(root));
  commitAll(root, { [path]: text });
  expect(await alertsOf(root)).toEqual([]);
});

it('keeps a dismissal and a rejection until that code changes again', async () => {
  const root = tempRepository({ 'tea.py': CODE, 'a.md': '`brew_tea`\n', 'b.md': '`brew_tea`\n' });
  commitAll(root, { 'tea.py': RENAMED });
  const [a, b] = (await findDrift(new Folder(root))).alerts;
  expect((await runGalley(['drift', root, '--dismiss', a!.id])).stdout).toContain('1 dismissed');
  const { path, text } = dismissal(new Folder(root), 'b.md', b!.changeIds);
  commitAll(root, { [path]: text, 'tea.py': `# Tea.\n${RENAMED.replace('cups, ', 'cups,\n  ')}` });
  const drift = await findDrift(new Folder(root));
  expect([drift.alerts, safeRepairs(new Folder(root), drift), drift.dismissed]).toEqual([[], [], 2]);
  commitAll(root, { 'tea.py': CODE.replace('brew_tea', 'make_tea') });
  expect(await alertsOf(root)).toHaveLength(2);
});

it('reports history that is missing', async () => {
  const root = tempRepository({ 'tea.py': CODE, 'a.md': '# A\n', 'b.md': '---\ngenerated_at: 1234e56\n---\n' });
  commitAll(root, { 'tea.py': RENAMED });
  expect((await findDrift(new Folder(root))).alerts).toMatchObject([
    { file: 'b.md', kind: 'history', message: expect.stringContaining('"1234e56"') },
  ]);
  const clone = tempFolder();
  git(clone, 'clone', '-q', '--depth', '1', pathToFileURL(root).href, '.');
  expect(await alertsOf(clone)).toEqual(['HIGH history  a.md#', 'HIGH history  b.md#']);
  await expect(alertsOf(clone, { since: 'HEAD~' })).rejects.toThrow('shallow');
  await expect(alertsOf(tempFolder({ 'a.md': '' }))).rejects.toThrow('not in a git repository');
});

it('finds paths that are gone, and where they went', async () => {
  const page = '# A\n\nSee `src/tea.py`, [it](../src/tea.py), `src/typo.py` and `your/app.py`.\n';
  const root = tempRepository({ 'src/tea.py': CODE, 'docs/a.md': page });
  git(root, 'mv', 'src/tea.py', 'src/chai.py');
  commitAll(root);
  expect(await alertsOf(root)).toEqual(['HIGH path src/tea.py docs/a.md#A', 'LOW path src/typo.py docs/a.md#A']);
  const { pages } = await findDrift(new Folder(root));
  expect(pages[0]?.changes[0]?.edits.map(({ text }) => text)).toEqual(['src/chai.py', '../src/chai.py']);
});

it('holds staged code against staged pages', async () => {
  const root = tempRepository({ 'tea.py': CODE, 'a.md': '`brew_tea`\n' });
  writeFiles(root, { 'tea.py': RENAMED, 'a.md': '`steep_tea`\n' });
  expect(await alertsOf(root, { staged: true })).toEqual([]);
  git(root, 'add', 'tea.py');
  expect(await alertsOf(root, { staged: true })).toEqual(['HIGH renamed brew_tea a.md#']);
  git(root, 'add', 'a.md');
  expect(await alertsOf(root, { staged: true })).toEqual([]);
});

it('names a structure file that it cannot read', async () => {
  const root = tempRepository({ 'docs/.docstructure.yaml': 'docs:\n  - covers: src\n' });
  await expect(alertsOf(root)).rejects.toThrow(/docstructure\.yaml cannot be read[^]*docs\[0\]\.path/);
});

it('leaves alone the names that a page takes from elsewhere, or makes itself', async () => {
  const code = 'export interface Options { useStore: boolean }\nexport function getDefaults() {}\n';
  const page = "```js\nimport { useStore } from 'other';\nsetUp((getDefaults) => getDefaults());\nnew TeaApp();\n```\n";
  const root = tempRepository({ 'a.ts': code, 'examples/app.ts': 'export class TeaApp {}\n', 'a.md': page });
  commitAll(root, { 'a.ts': 'export interface Options {}\n', 'examples/app.ts': '' });
  expect(await alertsOf(root)).toEqual([]);
});

it('is not sure of a mention that another overload, or another symbol, still answers', async () => {
  const pot = (...members: string[]) => `public class Pot { ${members.join(' ')} }`;
  const [one, two] = ['public void fillUp(int a) {}', 'public void fillUp(int a, int b) {}'];
  const root = tempRepository({
    'Pot.java': pot(one, two, 'public void tipOut() {}'),
    'Urn.java': 'public class Urn { public void tipOut() {} }',
    'a.md': '# One\n\n`pot.fillUp(1)`\n\n# Two\n\n`pot.fillUp(1, 2)`\n\n# Tip\n\nA `Pot` or an `Urn`: `tipOut()`\n',
  });
  commitAll(root, { 'Pot.java': pot(one) });
  expect(await alertsOf(root)).toEqual([
    'HIGH signature Pot.fillUp a.md#Two',
    'LOW signature Pot.fillUp a.md#One',
    'LOW removed Pot.tipOut a.md#Tip',
  ]);
});

it('blames the commit that removed a symbol, and not one that moved its file', async () => {
  const root = tempRepository({ 'tea.py': CODE, 'a.md': '`brew_tea`\n' });
  git(root, 'mv', 'tea.py', 'chai.py');
  commitAll(root, {}, 'Move');
  commitAll(root, { 'chai.py': CODE.slice(CODE.indexOf('def pour')) }, 'Remove');
  expect((await findDrift(new Folder(root))).alerts).toMatchObject([{ commit: { subject: 'Remove' } }]);
});

it('tells the names of this project from those of other packages, and the present from the past', async () => {
  const example = (from: string) => `\`\`\`js\nimport {\n  makeTea,\n} from '${from}';\nmakeTea();\n\`\`\`\n`;
  const root = tempRepository({
    'package.json': '{"name": "tea"}',
    'a.js': 'export function makeTea() {}\n',
    'context.go': 'package tea\ntype Context struct{}\n',
    'a.md': `# Ours\n${example('tea/a')}# Theirs\n${example('chai')}# Go\n\`context.Context\`\n`,
    'b.md': '# B\n`makeTea` was removed.\n# Migrating from v1\n## Calls\n`makeTea`\n# Now\n`makeTea`\n',
    'v2-migration.md': '`makeTea`\n',
    '2.3-announcement.md': '`makeTea`\n',
    'Tea 2.0 Migration Guide.md': '`makeTea`\n',
    'v9/c.md': '`makeTea`\n',
    'v10/c.md': '`makeTea`\n',
  });
  commitAll(root, { 'a.js': '', 'context.go': 'package tea\n' });
  expect(await alertsOf(root)).toEqual(
    ['a.md#Ours', 'b.md#Now', 'v10/c.md#'].map((at) => `HIGH removed makeTea ${at}`),
  );
});

it('raises one alert for members that go together, and doubts a function that became a class', async () => {
  const type = (name: string, member: string) => `class ${name}:\n    def ${member}(self): pass\n`;
  const root = tempRepository({
    'a.py': `${type('Pot', 'tip_out')}${type('Urn', 'tip_out')}def TeaBag(size): pass\n`,
    'a.md': '# Tip\n`tip_out()`\n# Bag\n`TeaBag(1)`\n',
  });
  commitAll(root, { 'a.py': ['Pot', 'Urn', 'TeaBag'].map((name) => type(name, '_x')).join('') });
  expect(await alertsOf(root)).toEqual(['HIGH removed Pot.tip_out a.md#Tip', 'LOW signature TeaBag a.md#Bag']);
});

it('points at a parameter that has gone, unless the section passes it to something else', async () => {
  const example = (code: string) => `\`\`\`py\nbrew_tea(1)\n${code}\n\`\`\`\nSet \`heat\`.\n`;
  const page = `# Ours\n${example('brew_tea(1, heat=2)')}# Theirs\n${example('boil(heat=2)')}`;
  const root = tempRepository({ 'tea.py': CODE, 'a.md': page });
  commitAll(root, { 'tea.py': CODE.replace(', heat=80', '') });
  expect((await findDrift(new Folder(root))).alerts).toMatchObject([{ level: 'HIGH', line: 4 }, { level: 'LOW' }]);
});

it('wants a new parameter in the entry of a symbol, and not under every heading that names it', async () => {
  const root = tempRepository({ 'tea.py': CODE, 'a.md': '# tea.brew_tea\n\n# Guests and `brew_tea`\n' });
  commitAll(root, { 'tea.py': CODE.replace('80', '80, milk=0') });
  expect((await findDrift(new Folder(root))).alerts).toMatchObject([{ level: 'HIGH', line: 1 }, { level: 'LOW' }]);
});

it('reads Go receivers and variadic parameters', async () => {
  const root = tempRepository({
    'a.go': 'package a\nfunc Post(url string) {}\nfunc SendAll(n int) {}\n',
    'a.md': '```go\nfunc (app *App) Post(path string)\na.SendAll(1)\n```\n',
  });
  commitAll(root, { 'a.go': 'package a\nfunc SendAll(n int, more ...int) {}\n' });
  expect(await alertsOf(root)).toEqual([expect.stringMatching(/^LOW /)]);
});
