import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runGalley } from '../support/cli';
import { tempFolder } from '../support/folders';

const files = { 'sums.py': 'def add(a, b):\n    """Adds two numbers."""\n', 'README.md': '# Sums\r\n\r\nMine.\r\n' };

test('a dry run prints the diff, a run writes it, and a second run changes nothing', async () => {
  const root = tempFolder(files);
  const readme = () => readFileSync(join(root, 'README.md'), 'utf8');
  const dry = await runGalley(['generate', 'readme', root, '--dry-run']);
  expect(dry.stdout).toMatch(/^\+.*Adds two numbers/m);
  expect(readme()).toBe(files['README.md']);

  expect(await runGalley(['generate', 'readme', root])).toMatchObject({ status: 0 });
  expect(readme()).toContain(files['README.md']);
  expect(readme()).toContain('Adds two numbers.');
  expect(readme()).not.toMatch(/[^\r]\n/);
  expect(readdirSync(root).sort()).toEqual(['README.md', 'sums.py']);
  const again = await runGalley(['generate', 'readme', '--json'], { cwd: root });
  expect(JSON.parse(again.stdout)).toMatchObject({ written: [], deleted: [] });
});

test.each([
  [['readme', 'missing'], 'missing does not exist'],
  [['readme', '--out', '../README.md'], 'is not inside the opened folder'],
  [['llms', '--max-tokens', 'many'], 'whole number'],
])('generate %j cannot run', async (args, message) => {
  const { status, stderr } = await runGalley(['generate', ...args], { cwd: tempFolder(files) });
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
