import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { edits, startModel } from '../llm/server';
import { builtCli, runGalley } from '../support/cli';
import { alertsIn, sums } from '../support/drift-repository';
import { tempFolder, writeFiles } from '../support/folders';
import { commitAll, git, isolatedGitEnv } from '../support/git';
import { isPosix, projectRoot } from '../support/needs';
import { cloned, forgeServer, TOKEN } from './server';

const BRANCH = 'galley/drift/main';
const PAGE =
  '# Sums\n\n## Adding\n\nCall `add_up`.\n\n## Halving\n\nUse `halve` to split.\n\n## Doubling\n\nUse `twice` for that.\n';

function stale() {
  const more = '\ndef halve(n):\n    return n / 2\n\ndef twice(m):\n    return m * 2\n';
  const { root, bare } = cloned({ 'sums.py': sums('add_up', more), 'docs/sums.md': PAGE });
  commitAll(root, { 'sums.py': sums('total') }, 'Rework the sums');
  git(root, 'push', '-q', 'origin', 'main');
  return { root, bare };
}

it('holds the safe and the EVIDENCED changes, and still reports the rest after the merge', async () => {
  const { root, bare } = stale();
  const forge = await forgeServer('gitlab');
  const model = await startModel(({ text }) =>
    text.includes('to split')
      ? edits(['Use `halve` to split.', 'Only `total` is left.'])
      : edits(['Use `twice` for that.', 'Multiply it yourself.']),
  );
  writeFiles(root, { 'docs/sums.md': `${PAGE}\nA private draft.\n` });
  const home = { XDG_CONFIG_HOME: tempFolder(), XDG_CACHE_HOME: tempFolder() };
  const env = { ...isolatedGitEnv, ...forge.env, ...home, GALLEY_MODEL_URL: model.url, GALLEY_MODEL: 'any' };
  const { stdout, stderr } = await runGalley(['drift', root, '--pr', '--model', '--json'], { env });
  expect(stderr).toBe('');
  expect(stdout).not.toContain(TOKEN);
  expect(JSON.parse(stdout).pullRequest.action).toBe('opened');
  expect(git(bare, 'show', `${BRANCH}:docs/sums.md`)).toBe(
    PAGE.replace('add_up', 'total').replace('Use `halve` to split.', 'Only `total` is left.'),
  );
  expect(forge.pulls[0].body).toMatch(/Written by a model[^]*For a person[^]*`twice`[^]*UNVERIFIED.*Multiply/);
  expect(git(root, 'status', '--short')).toBe(' M docs/sums.md\n');

  git(root, 'reset', '-q', '--hard', `origin/${BRANCH}`);
  expect(await alertsIn(root)).toEqual(['docs/sums.md twice']);
});

function actionStep(name: string, env: object, cwd?: string) {
  const { steps } = parse(readFileSync(join(projectRoot, 'action.yml'), 'utf8')).runs;
  const script = steps.find((step) => step.name === name).run.replace('/out/cli/', '/');
  return promisify(execFile)('bash', ['-eo', 'pipefail', '-c', script], { cwd, env: { ...process.env, ...env } });
}

it.runIf(isPosix).each([
  ['push', '', true],
  ['pull_request', 'MEMBER', true],
  ['pull_request_target', 'CONTRIBUTOR', false],
  ['issue_comment', '', false],
])("the action's verdict on %s by %j is %s", async (GITHUB_EVENT_NAME, ASSOCIATION, verdict) => {
  const GITHUB_OUTPUT = join(tempFolder(), 'output');
  await actionStep('Is the author trusted?', {
    GITHUB_EVENT_NAME,
    ASSOCIATION,
    GITHUB_OUTPUT,
    TRUSTED: 'OWNER, MEMBER',
  });
  expect(readFileSync(GITHUB_OUTPUT, 'utf8')).toBe(`trusted=${verdict}\n`);
});

it.runIf(isPosix)('the action opens the pull request from a detached merge commit, and passes', async () => {
  const { root } = stale();
  git(root, 'switch', '-q', '--detach');
  const forge = await forgeServer('github');
  const runner = { GITHUB_ACTION_PATH: dirname(builtCli), GITHUB_BASE_REF: '', GITHUB_REF_NAME: 'main' };
  const inputs = { FOLDER: '.', PULL_REQUEST: 'true', SINCE: '', BASE: '', MODEL: '' };
  const { stdout } = await actionStep('galley drift', { ...isolatedGitEnv, ...forge.env, ...runner, ...inputs }, root);
  expect(stdout).toContain(`Opened ${forge.origin}/requests/1`);
});
