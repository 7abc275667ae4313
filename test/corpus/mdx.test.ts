import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeHTMLAttribute } from 'entities';
import { describe, expect, test } from 'vitest';
import { readFrontmatter } from '../../core/markdown/frontmatter';
import { mdx } from '../../core/platforms/mdx';
import { runGalley } from '../support/cli';
import { tempFolder } from '../support/folders';
import { corpusDir, lacksCorpus } from '../support/needs';
import { renderPages } from '../support/render';

const SLOW = 300_000;

describe.skipIf(lacksCorpus())('with --target mdx', () => {
  test.each([
    'confluence-jsonix',
    'confluence-varlab',
    'docusaurus-dyte',
    'docusaurus-jest',
    'docusaurus-redux-toolkit',
    'gitbook-feast',
    'gitbook-lightprotocol',
    'mintlify-docs',
    'notion-renku',
    'readme-relevanceai',
  ])(
    'every page of %s compiles and renders, with its anchors, and nothing is lost',
    async (site) => {
      const to = tempFolder();
      const from = join(corpusDir, site);
      const { stdout } = await runGalley(['migrate', '--all', '--json', '--target', 'mdx', '--from', from, '--to', to]);
      const { pages, findings } = JSON.parse(stdout);
      expect(pages).toMatchObject({ failed: 0, skipped: 0 });
      expect(findings.filter(({ rule }) => /^(content|address)-lost$/.test(rule))).toEqual([]);

      const { html, failures } = await renderPages(to);
      expect(failures).toEqual([]);
      const paths = Object.keys(html).filter((path) => !path.startsWith('snippets/'));
      expect(paths).toHaveLength(pages.total);
      expect(paths.length).toBeGreaterThan(10);
      const gaps = paths.flatMap((path) => {
        const text = readFileSync(join(to, path), 'utf8');
        const data = readFrontmatter(text)?.data ?? {};
        const ids = new Set(
          [...html[path].matchAll(/ (?:id|name)="([^"]*)"/g)].map(([, id]) => decodeHTMLAttribute(id)),
        );
        const anchors = [...mdx.target.anchorsIn(text)].filter((id) => id !== '' && !ids.has(id));
        return [...['title', 'description'].filter((key) => !(key in data)), ...anchors].map(
          (gap) => `${path}: ${gap}`,
        );
      });
      expect(gaps).toEqual([]);
    },
    SLOW,
  );
});
