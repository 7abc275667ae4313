import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { projectRoot } from '../support/needs';

const eslint = new ESLint({ cwd: projectRoot });

async function isRefused(rule: string, filePath: string, code: string) {
  const [{ messages, fatalErrorCount }] = await eslint.lintText(code, { filePath });
  expect(fatalErrorCount).toBe(0);
  return messages.some(({ ruleId }) => ruleId === rule);
}

test.each([
  ["kind !== 'drift'", true],
  ["task === 'translate'", true],
  ["state.site?.task === 'translate'", true],
  ['site.taskInfo.name === wanted', true],
  ['switch (site.task) {}', true],
  ['labels[site.task]', true],
  ["['check', 'drift'].includes(site.task)", true],
  ["progress?.task === 'analyse' || state.progress?.task === 'write'", false],
  ['site.taskInfo.hasTarget === true', false],
  ["startReview({ task: 'drift', from })", false],
])('%s counts as comparing the name of a task: %s', async (code, expected) => {
  expect(await isRefused('no-restricted-syntax', 'renderer/welcome/a.tsx', code)).toBe(expected);
});
