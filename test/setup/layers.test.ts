import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { projectRoot } from '../support/needs';

const eslint = new ESLint({ cwd: projectRoot });

async function breaches(filePath: string, code: string) {
  const [result] = await eslint.lintText(code, { filePath });
  expect(result.fatalErrorCount).toBe(0);
  return result.messages.filter((message) => message.ruleId === 'galley/layers').length;
}

test.each([
  ['core/sources/docusaurus/a.ts', "import '../../targets/mintlify/callout';"],
  ['core/sources/docusaurus/a.ts', "export * from '../../targets/mintlify';"],
  ['core/targets/mdx/a.ts', "await import('../../sources/docusaurus/site');"],
  ['core/model/a.ts', "import 'fs';"],
  ['core/model/a.ts', "import '../files/text';"],
  ['core/qa/a.ts', "import 'satteri';"],
  ['core/review/a.ts', "import 'isomorphic-git/http/node';"],
  ['core/review/a.ts', "import 'electron';"],
  ['core/review/a.ts', "import '../../cli/main';"],
  ['renderer/pages/a.tsx', "import '../../core/review/store';"],
  ['renderer/pages/a.tsx', "import '../../core/api/server';"],
  ['renderer/pages/a.tsx', "import 'node:path';"],
  ['electron/main.ts', "import '../core/api/server';"],
])('%s may not have %s', async (file, code) => {
  expect(await breaches(file, code)).toBe(1);
});

test.each([
  ['core/markdown/a.ts', "import 'satteri';"],
  ['core/git/a.ts', "import 'isomorphic-git';"],
  ['renderer/pages/a.tsx', "import '../../core/model/apply'; import '../../core/api/contract'; import 'react';"],
  ['electron/core-process.ts', "import '../core/api/server';"],
])('%s may have %s', async (file, code) => {
  expect(await breaches(file, code)).toBe(0);
});
