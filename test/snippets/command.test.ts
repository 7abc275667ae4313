import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { builtCli, runGalley } from '../support/cli';
import { tempFolder } from '../support/folders';
import { isLinux, isPosix, lacks } from '../support/needs';

const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n\n`;
const read = (root, path) => readFileSync(join(root, path), 'utf8');

async function run(files, args = [], env = {}) {
  const root = tempFolder(files);
  const { status, stdout } = await runGalley(['snippets', '--run', '--json', ...args], { cwd: root, env });
  const report = JSON.parse(stdout);
  return { root, status, stdout, ...report, statuses: report.snippets.map((each) => each.status) };
}

/** A killed process may be listed until its new parent reaps it. */
function isAlive(pid) {
  try {
    return isLinux ? !/\) Z /.test(read('/proc', `${Number(pid)}/stat`)) : process.kill(Number(pid), 0);
  } catch {
    return false;
  }
}

it('lists by language, and runs nothing unless asked', async () => {
  const root = tempFolder({ 'a.md': fence('js', 'process.exit(1)') + fence('bash', 'false') + fence('node', '1') });
  expect(await runGalley(['snippets', root, '--lang', 'JS'])).toMatchObject({
    status: 0,
    stdout: 'javascript: 2\n  a.md:1\n  a.md:9\n\n2 examples in 1 file.\n',
  });
});

it('runs CommonJS, modules and TypeScript, which can import the repository', async () => {
  const { status, statuses, findings, root } = await run({
    'package.json': '{"name": "@acme/sum", "main": "sum.js"}',
    'sum.js': 'exports.sum = (a, b) => a + b;',
    'node_modules/two/index.js': 'module.exports = 2;',
    'a.md':
      fence('js', 'require("assert").equal(require("@acme/sum").sum(1, 1), require("two"));') +
      fence('js', 'import { sum } from "@acme/sum";\nawait sum(require("two"), 1);') +
      fence('ts', 'enum A { B }\nconst a: A = A.B;\nthrow new Error(`boom ${a}`);') +
      fence('ts', 'const = ;') +
      fence('js no-run', 'process.exit(1)') +
      fence('json', '{}'),
  });
  expect(statuses).toEqual(['passed', 'passed', 'failed', 'failed', 'skipped', 'skipped']);
  expect(findings[0]).toMatchObject({ file: 'a.md', line: 10, rule: 'snippet-failed', severity: 'error' });
  expect(findings[0].message).toMatch(/Error: boom 0[^]*a\.md:13/);
  expect(findings[1].message).toContain('not valid TypeScript');
  expect(status).toBe(1);
  expect(['sum.js', 'node_modules/two/index.js'].every((path) => existsSync(join(root, path)))).toBe(true);
});

it('gives only PATH, HOME and the env file, and masks its values', async () => {
  const token = ['blue', 'heron', 'river'].join('-');
  const page = fence('js', 'console.error(Object.keys(process.env).join(), process.env.TOKEN); process.exit(3)');
  const { findings, stdout } = await run({ 'a.md': page, vars: `\uFEFFTOKEN="${token}"\r\n` }, ['--env-file', 'vars'], {
    OUTSIDE: 'x',
  });
  expect(findings[0].message).toMatch(/exit code 3\.\n.*PATH.*TOKEN \*{16}$/);
  expect(stdout).not.toMatch(/OUTSIDE|heron/);
});

it('names missing and empty variables first, and does not run what needs them', async () => {
  const page = fence('js', 'process.exit(1)') + fence('sh', 'echo "$EMPTY $ABSENT"');
  const root = tempFolder({ 'a.md': page, vars: 'EMPTY=\n' });
  const { stdout } = await runGalley(['snippets', '--run', '--env-file', 'vars'], { cwd: root, env: { ABSENT: 'x' } });
  expect(stdout).toMatch(/^Required variables that are missing or empty: ABSENT, EMPTY\.\n/);
  expect(stdout).toMatch(/a\.md:5:1: error: This example was not run: .* \[snippet-env\]/);
});

it('says which interpreter is missing', async () => {
  const { findings } = await run({ 'a.md': fence('python', 'pass') }, [], { PATH: tempFolder() });
  expect(findings).toMatchObject([{ rule: 'snippet-interpreter', message: expect.stringContaining('no python3') }]);
});

it.skipIf(lacks('python3', !spawnSync('python3', ['-V']).error))('runs Python', async () => {
  const { statuses, findings } = await run({ 'a.md': fence('pycon', '>>> 1 + 1\n2') + fence('py', 'a = 1\na / 0') });
  expect(statuses).toEqual(['passed', 'failed']);
  expect(findings[0].message).toMatch(/"a\.md", line 8[^]*ZeroDivisionError/);
});

describe.runIf(isPosix)('shell examples', () => {
  it('run in a folder that is then removed, and stop at the first failure', async () => {
    const page = fence('console', '$ pwd\n/home/you\n$ false\n$ true') + fence('sh', 'yes');
    const { findings, root } = await run({ 'a.md': page });
    const folder = findings[0].message.split('\n')[1].trim();
    expect(folder).toContain('galley-example-');
    expect([folder.startsWith(root), existsSync(folder)]).toEqual([false, false]);
    expect(findings.map(({ rule }) => rule)).toEqual(['snippet-failed', 'snippet-output']);
  });

  it('take their child processes with them, at the time limit or at their end', async () => {
    const out = tempFolder();
    const page = fence('sh', `sleep 60 & echo $! > ${out}/a\nwait`) + fence('sh', `sleep 60 & echo $! > ${out}/b`);
    const { statuses, findings } = await run({ 'a.md': page }, ['--timeout', '2']);
    expect(statuses).toEqual(['failed', 'passed']);
    expect(findings[0].rule).toBe('snippet-timeout');
    await expect.poll(() => ['a', 'b'].map((name) => isAlive(read(out, name)))).toEqual([false, false]);
  });

  it('end when Galley is interrupted', async () => {
    const out = tempFolder({ pid: '' });
    const root = tempFolder({ 'a.md': fence('sh', `sleep 60 & echo $! > ${out}/pid\nwait`) });
    const galley = spawn(process.execPath, [builtCli, 'snippets', root, '--run', '--timeout', '60']);
    await expect.poll(() => read(out, 'pid'), { timeout: 20_000 }).not.toBe('');
    galley.kill('SIGINT');
    expect((await once(galley, 'exit'))[0]).toBe(130);
    await expect.poll(() => isAlive(read(out, 'pid'))).toBe(false);
  });
});

it.each(['mintlify', 'mdx'])('keeps an opt-out through a migration to %s and check --fix', async (target) => {
  const root = tempFolder({
    'docusaurus.config.js': "module.exports = { title: 'A', url: 'https://a.example', presets: [['classic', {}]] };",
    'docs/a.md': `# A\n\n<!-- galley-no-run -->\n\n${fence('sh npm2yarn', 'npm i a')}${fence('sh no-run showLineNumbers', 'two')}`,
  });
  await runGalley(['migrate', '--all', '--target', target], { cwd: root });
  await runGalley(['check', '--fix', target], { cwd: root });
  const { stdout } = await runGalley(['snippets', target, '--json'], { cwd: root });
  expect(JSON.parse(stdout).snippets.map(({ optedOut }) => optedOut)).toEqual(Array(5).fill(true));
});
