import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readSuggestions } from '../../core/state/suggestions';
import { runGalley } from '../support/cli';
import { staleRepository } from '../support/drift-repository';
import { tempFolder } from '../support/folders';
import { edits, startModel } from './server';
import { PAGE, SHOP } from './shop';

function envFor(url: string) {
  const home = tempFolder();
  return { GALLEY_CONFIG_DIR: home, GALLEY_CACHE_DIR: home, GALLEY_MODEL_URL: url, GALLEY_MODEL: 'large' };
}

it('drift shows what it would send, then stores edits and leaves the page alone', async () => {
  const { url, seen } = await startModel(() => edits(['Use `halve` to split a number.', 'Only `total` is left.']));
  const cwd = staleRepository();
  const options = { cwd, env: { ...envFor(url), GALLEY_MODEL_KEY: 'made-up-key' } };
  const dry = await runGalley(['drift', '--model', '--dry-run'], options);
  expect(dry.stdout).toMatch(/POST http[^]*Use `halve`[^]*1 request of/);
  expect([seen, existsSync(join(cwd, '.galley'))]).toEqual([[], false]);

  const { stdout } = await runGalley(['drift', '--model', '--fix', '--json'], options);
  expect(JSON.parse(stdout).model.edits).toMatchObject([{ path: 'docs/sums.md', verdict: 'EVIDENCED' }]);
  expect(seen).toMatchObject([{ key: 'made-up-key' }]);
  expect(dry.stdout + stdout).not.toContain('made-up-key');
  expect(readSuggestions(cwd)).toMatchObject([{ author: 'large', verdict: 'EVIDENCED' }]);
  expect(readFileSync(join(cwd, 'docs/sums.md'), 'utf8')).toContain('Use `halve`');
});

it('addresses a comment', async () => {
  const { url, seen } = await startModel(() => edits(['a while. <!-- TODO: how long? -->', '30 seconds.']));
  const cwd = tempFolder({ ...SHOP, 'docs/guide.md': PAGE.replace('while.', 'while. <!-- TODO: how long? -->') });
  const { stdout } = await runGalley(['feedback', 'address', '--check'], { cwd, env: envFor(url) });
  expect(stdout).toContain('1 edit proposed for 1 comment');
  expect(seen[0].text).toContain('timeout=30');
  expect(readSuggestions(cwd)).toHaveLength(1);
});

it('takes no endpoint from the opened repository', async () => {
  const { url, seen } = await startModel(() => edits());
  const files = { '.env': `GALLEY_MODEL_URL=${url}\n`, 'model.json': JSON.stringify({ endpoint: url, models: ['a'] }) };
  const cwd = tempFolder({ ...SHOP, ...files });
  const { status, stderr } = await runGalley(['generate', 'readme', '--model'], { cwd, env: envFor('') });
  expect([status, seen]).toEqual([2, []]);
  expect(stderr).toContain('No model is configured');
});
