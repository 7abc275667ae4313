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

test.each([
  ['renderer/page/a.ts', "import '../changes/actions';", true],
  ['renderer/page/a.ts', "import type { CommandId } from '../commands/table';", true],
  ['renderer/page/a.ts', "import '../page-view/page-view';", true],
  ['renderer/changes/a.ts', "import '../preview/store';", true],
  ['renderer/shell/a.ts', "import '../app';", true],
  ['renderer/unlisted/a.ts', "import '../ui/words';", true],
  ['renderer/changes/a.ts', "import '../page/store'; import './look';", false],
  ['renderer/app.tsx', "import './shell/workspace';", false],
])('in %s, %s goes against the layers: %s', async (file, code, expected) => {
  expect(await isRefused('galley/layers', file, code)).toBe(expected);
});
