import type { Folder } from '../../files/folder';
import { htmlHeadingIds, htmlRules, migrateHtml, readableHtml } from '../../html';
import { details } from '../../rules/markdown/details';
import { title } from '../../rules/markdown/title';
import { unpairedTags } from '../../rules/markdown/unpaired-tags';
import { markdownRules } from '../../rules/markdown-rules';
import type { Rule } from '../../rules/page';
import type { OpenedSource } from '../../rules/source';
import type { OpenOptions, Platform } from '../types';
import { Addresses } from './addresses';
import { notionDialect } from './dialect';
import { isNotionExport } from './find';
import { exportRules } from './html';
import { formatOf } from './names';
import { notionPreview } from './preview';
import { proof } from './proof';
import { callouts } from './rules/callouts';
import { captions } from './rules/captions';
import { cellBreaks } from './rules/cell-breaks';
import { database } from './rules/database';
import { emphasis } from './rules/emphasis';
import { equations } from './rules/equations';
import { lineBreaks } from './rules/line-breaks';
import { oddBrackets } from './rules/odd-brackets';
import { properties } from './rules/properties';
import { toggles } from './rules/toggles';
import { readNotionSite } from './site';
import { PageTree, type ExportedPage } from './tree';

/** An earlier rule wins an overlap. */
const pageRules: readonly Rule<ExportedPage | undefined>[] = [
  title,
  properties,
  callouts,
  toggles,
  captions,
  details,
  unpairedTags,
  cellBreaks,
  equations,
  emphasis,
  oddBrackets,
  ...markdownRules,
  lineBreaks,
];

/** A block has one rule, whichever format it was exported in. */
const RULES = new Map([...htmlRules, ...exportRules, ...pageRules, database].map((rule) => [rule.id, rule]));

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
      else page.run(format === 'csv' ? [database] : pageRules, tree.byPath.get(page.path));
    },
  };
}
