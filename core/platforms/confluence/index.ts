import type { Folder } from '../../files/folder';
import { HTML_DIALECT, htmlDialect, htmlHeadingIds, htmlRules, migrateHtml, readableHtml } from '../../html';
import { htmlOf } from '../../html/document';
import { makeElement } from '../../html/tree';
import type { OpenedSource } from '../../rules/source';
import type { OpenOptions, Platform } from '../types';
import { Addresses } from './addresses';
import { isConfluence } from './find';
import { isStorageBlock } from './macro';
import { confluencePreview } from './preview';
import { proof } from './proof';
import { withId } from './read-export';
import { titleHeading } from './read-storage';
import { callouts } from './rules/callouts';
import { code } from './rules/code';
import { contents } from './rules/contents';
import { emoticons } from './rules/emoticons';
import { expand } from './rules/expand';
import { furniture } from './rules/furniture';
import { include } from './rules/include';
import { layout } from './rules/layout';
import { links } from './rules/links';
import { media } from './rules/media';
import { otherMacros } from './rules/other-macros';
import { status } from './rules/status';
import { tasks } from './rules/tasks';
import { Wiki } from './wiki';
import GithubSlugger from 'github-slugger';

const RULES = [
  emoticons,
  furniture,
  code,
  callouts,
  expand,
  status,
  contents,
  tasks,
  layout,
  links,
  media,
  include,
  otherMacros,
];
const EXPORT_DIALECT = htmlDialect((root) => withId(root, 'main-content') ?? makeElement('div'));

export const confluence: Platform = {
  name: 'confluence',
  label: 'Confluence',
  leftovers: [{ pattern: /ac:structured-macro/g, what: 'a Confluence macro' }],
  source: {
    looksFor: 'an HTML space export, or pages in storage format',
    detect: isConfluence,
    open,
    proof,
  },
};

function open(folder: Folder, { settings }: OpenOptions): OpenedSource {
  const wiki = new Wiki(folder, settings);
  const addresses = new Addresses(wiki);
  const isStorage = (path: string): boolean => wiki.byPath.get(path)?.format === 'storage';
  return {
    site: wiki.site,
    signature: JSON.stringify(folder.walk('.', (dir) => folder.isFile(`${dir}/slug-map.csv`))),
    rules: [...RULES, ...htmlRules],
    preview: confluencePreview,
    readable: (_path, text) => readableHtml(text, isStorageBlock),
    dialect: (path) => (isStorage(path) ? HTML_DIALECT : EXPORT_DIALECT),
    includesOf: (path, text) => wiki.includesOf(path, text),
    resolve: (href, usage, { path }) => addresses.resolve(href, usage, path),
    describeFile: (path) => ({ kind: 'file', path, suffix: '' }),
    headingIds: htmlHeadingIds,
    migrate(page) {
      const stored = isStorage(page.path);
      const heading = stored && page.meta ? titleHeading(htmlOf(page.document).root) : undefined;
      migrateHtml(page, RULES, {
        wiki,
        isStorage: stored,
        titleHeading: heading,
        ownIds: new Set(htmlHeadingIds(page.document)),
        slugger: new GithubSlugger(),
      });
    },
  };
}
