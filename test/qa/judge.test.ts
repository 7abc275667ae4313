import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Folder } from '../../core/files/folder';
import { folderChecker, targetChecker } from '../../core/platforms/checkers';
import { memoryFiles } from '../../core/qa';
import { docsJson } from '../../core/qa/checks/links/examples';
import { applySafeFixes } from '../../core/qa/fix';
import { tempFolder } from '../support/folders';
import { judge } from '../support/judge';
import { corpusDir, lacksCorpus, lacksJudge } from '../support/needs';

function docusaurusPagesInMintlify() {
  const root = tempFolder({ 'docs.json': docsJson({ navigation: { pages: [] } }) });
  for (const name of ['dyte', 'jest', 'redux-toolkit']) {
    cpSync(join(corpusDir, `docusaurus-${name}/docs`), join(root, name), { recursive: true });
  }
  return root;
}

describe.skipIf(lacksCorpus() || lacksJudge()).each([
  ['the Mintlify site', () => join(corpusDir, 'mintlify-docs')],
  ['Docusaurus pages in a Mintlify site', docusaurusPagesInMintlify],
])('%s', { timeout: 600_000 }, (_name, makeSite) => {
  it('has an error on at least 98% of the files that the judge faults', async () => {
    const root = makeSite();
    const { parseFailures, droppedElements, leftovers, brokenLinks, brokenAnchors } = await judge(root);
    const faults = [parseFailures, droppedElements, leftovers, brokenLinks, brokenAnchors].flat();
    const faulted = [...new Set(faults.map(({ file }) => file))].filter((file) => file !== 'docs.json');
    const errors = folderChecker(new Folder(root))
      .checkAll()
      .filter(({ severity }) => severity === 'error');
    const flagged = new Set(errors.flatMap(({ file, usedBy = [] }) => [file, ...usedBy]));
    const missed = faulted.filter((file) => !flagged.has(file));
    expect(faulted.length).toBeGreaterThan(20);
    expect(missed.length / faulted.length, `missed ${missed.join(', ')}`).toBeLessThanOrEqual(0.02);
  });

  it('is fixed in one run, which touches only files with findings', () => {
    const checker = folderChecker(new Folder(makeSite()));
    const faulty = new Set(checker.checkAll().map(({ file }) => file));
    expect([...applySafeFixes(checker).keys()].filter((path) => !faulty.has(path))).toEqual([]);
    const { files, textOf } = checker.site;
    const fixed = Object.fromEntries(files.list().map((path) => [path, textOf(path) ?? '']));
    expect([...applySafeFixes(targetChecker(memoryFiles(fixed))).keys()]).toEqual([]);
  });
});
