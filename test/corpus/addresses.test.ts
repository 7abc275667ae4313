import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Folder } from '../../core/files/folder';
import { readDocusaurusSite } from '../../core/platforms/docusaurus/site';
import { corpusDir, lacksCorpus } from '../support/needs';

it.skipIf(lacksCorpus())("the Docusaurus reader has every URL of Jest's site", () => {
  const site = readDocusaurusSite(new Folder(join(corpusDir, 'docusaurus-jest')), { trust: false });
  const lines = readFileSync(join(corpusDir, 'docusaurus-jest.addresses.tsv'), 'utf8').trim().split('\n');
  expect(site.pages.map((page) => page.url)).toEqual(expect.arrayContaining(lines.map((line) => line.split('\t')[0])));
});
