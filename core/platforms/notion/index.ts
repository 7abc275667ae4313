import type { Folder } from '../../files/folder';
import { htmlHeadingIds, htmlRules, migrateHtml, readableHtml } from '../../html';
import type { OpenedSource } from '../../rules/source';
import type { OpenOptions, Platform } from '../types';
import { Addresses } from './addresses';
import { notionDialect } from './dialect';
import { isNotionExport } from './find';
import { exportRules } from './html';
import { formatOf } from './names';
import { databaseRules, pageRules } from './page-rules';
import { notionPreview } from './preview';
import { proof } from './proof';
import { readNotionSite } from './site';
import { PageTree } from './tree';

/** A block has one rule, whichever format it was exported in. */
const RULES = new Map([...htmlRules, ...exportRules, ...pageRules, ...databaseRules].map((rule) => [rule.id, rule]));

export const notion: Platform = {
  name: 'notion',
  label: 'Notion',
  source: {
    looksFor: 'an export, whose file names end in 32-digit ids',
    detect: isNotionExport,
    open,
    proof,
  },
};

function open(folder: Folder, { settings }: OpenOptions): OpenedSource {
  const tree = new PageTree(folder);
  const site = readNotionSite(folder, tree, settings);
  const addresses = new Addresses(folder, tree, site);
  return {
    site,
    signature: JSON.stringify([tree.files, [...tree.byPath.values()].map(({ columns }) => columns)]),
    rules: [...RULES.values()],
    preview: notionPreview,
    dialect: notionDialect,
    readable: (path, text) => (formatOf(path) === 'html' ? readableHtml(text) : text),
    includesOf: () => [],
    resolve: (href, _usage, { path }) => addresses.resolve(href, path),
    describeFile: (path) => addresses.describeFile(path),
    // An anchor in Notion is a block's id, which a Markdown export leaves out.
    headingIds: (document) =>
      document.dialect.syntax === 'html' ? htmlHeadingIds(document) : document.headings.map(() => undefined),
    migrate(page) {
      const format = formatOf(page.path);
      if (format === 'html') migrateHtml(page, exportRules, undefined);
      else page.run(format === 'csv' ? databaseRules : pageRules, { exported: tree.byPath.get(page.path) });
    },
  };
}
