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
  // A higher folder, and one of the same row.
  ['core/qa/a.ts', "import '../platforms/registry';"],
  ['core/rules/a.ts', "export * from '../mdx/scope';"],
  ['core/preview/a.ts', "await import('../migrate/migration');"],
  ['core/proof/a.ts', "import '../qa/checker';"],
  // Types count.
  ['core/proof/a.ts', "import type { Migration } from '../migrate/types';"],
  ['core/proof/a.ts', "export type { Migration } from '../migrate/types';"],
  ['core/proof/a.ts', "export type A = import('../migrate/types').Migration;"],
  // A folder that is not listed, on either end.
  ['core/attic/a.ts', "import '../model/apply';"],
  ['core/api/a.ts', "import '../attic/a';"],
  ['core/platforms/readme/a.ts', "import '../docusaurus/fences';"],
  ['core/platforms/docusaurus/a.ts', "import '../mintlify/headings';"],
  ['core/platforms/mintlify/a.ts', "import '../mdx/syntax';"],
  ['core/platforms/notion/a.ts', "import '../registry';"],
  ['core/platforms/mintlify/source/a.ts', "import '../target';"],
  ['core/platforms/mintlify/target/site-files/a.ts', "import '../../source/config';"],
  ['core/platforms/gitbook/proof.ts', "import './blocks';"],
  ['core/platforms/mintlify/target/proof.ts', "import '../../../markdown/tags';"],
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
  ['core/qa/a.ts', "import '../rules/page'; import './checker';"],
  ['core/platforms/registry.ts', "import './notion'; import './mintlify';"],
  ['core/platforms/notion/a.ts', "import '../types'; import '../../mdx/scope';"],
  ['core/platforms/mintlify/source/a.ts', "import '../../docusaurus/page-rules'; import '../headings';"],
  ['core/platforms/mintlify/index.ts', "import './source/config'; import './target';"],
  ['core/platforms/gitbook/proof.ts', "import '../../proof/syntax';"],
  ['core/markdown/a.ts', "import 'satteri';"],
  ['core/git/a.ts', "import 'isomorphic-git';"],
  ['renderer/pages/a.tsx', "import '../../core/model/apply'; import '../../core/api/contract'; import 'react';"],
  ['electron/core-process.ts', "import '../core/api/server';"],
])('%s may have %s', async (file, code) => {
  expect(await breaches(file, code)).toBe(0);
});
