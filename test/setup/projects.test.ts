import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { projectOf } from '../../scripts/test-projects.js';
import { projectRoot } from '../support/needs';

test('Vitest runs every test file, in exactly one project', () => {
  const list = [join(projectRoot, 'node_modules/vitest/vitest.mjs'), 'list', '--filesOnly', '--json'];
  const listed = JSON.parse(execFileSync(process.execPath, list, { cwd: projectRoot, encoding: 'utf8' }));
  const files = readdirSync(join(projectRoot, 'test'), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.test.ts'))
    .map((path) => join(projectRoot, 'test', path));
  expect(files).toContain(import.meta.filename);
  expect(listed.map(({ file }) => join(file)).sort()).toEqual(files.sort());
});

test.each([
  ['test/rules/rules.test.ts', 'quick'],
  ['test/rules/judge.test.ts', 'integration'],
  ['test/cli/commands.test.ts', 'integration'],
  ['test/e2e/shell.test.ts', 'integration'],
  ['test/generate/reference.test.ts', 'release'],
  ['test/install/npm.test.ts', 'release'],
])('%s is in the project %s', (file, project) => {
  expect(projectOf(file)).toBe(project);
});
