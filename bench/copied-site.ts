import { join } from 'node:path';
import { Folder } from '../core/files/folder';
import { CONFIG, writeInto } from './site';

const SITES = ['docusaurus-dyte', 'docusaurus-jest', 'docusaurus-redux-toolkit'];

/** A Docusaurus site of any size, from copies of real pages. Each copy gets a line of its own, and loses its slug. */
export function copyPages(corpus: string, root: string, pages: number): void {
  const originals = SITES.flatMap((site) => {
    const docs = new Folder(join(corpus, site, 'docs'));
    const paths = docs.walk().filter((path) => /\.mdx?$/.test(path));
    return paths.map((path) => ({ path: `${site}/${path}`, text: docs.readText(path).replace(/^slug:.*\n/m, '') }));
  });
  writeInto(root, 'docusaurus.config.js', CONFIG);
  for (let copy = 0; copy * originals.length < pages; copy++) {
    for (const { path, text } of originals.slice(0, pages - copy * originals.length)) {
      writeInto(root, `docs/copy-${copy}/${path}`, `${text}\nThis is copy ${copy}.\n`);
    }
  }
}
