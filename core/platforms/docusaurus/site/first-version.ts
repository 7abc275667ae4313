import { posix } from 'node:path';
import { dict, listOf, objectOf, textOf, type Dict } from '../../../script/values';
import { sidebarsFileIn } from './find';
import type { SiteReader } from './reading';

export const FIRST_VERSION_CONFIG = 'siteConfig.js';

/** The settings of Docusaurus 1, as a later config would have them. */
export function fromFirstVersion(reading: SiteReader, file: string, old: Dict): Dict {
  const message =
    'This is a Docusaurus 1 site. Its current docs are migrated; its versions, translations and blog are not, and its code tabs become fences in a row.';
  reading.report({ file, line: 1 }, 'site-config', 'warning', message);
  const sidebars = sidebarsFileIn(reading.folder, reading.siteDir);
  const docs = dict({
    path: posix.join('..', reading.text(old.customDocsPath, '`customDocsPath`') ?? 'docs'),
    routeBasePath: old.docsUrl,
    sidebarPath: sidebars && reading.folder.absolute(sidebars),
    disableVersioning: true,
    numberPrefixParser: false,
    hasIndexDocs: false,
  });
  const items = listOf(old.headerLinks)
    .map(objectOf)
    .map(({ doc, href, label }) => dict(doc ? { type: 'doc', docId: doc, label } : { href, label }));
  const { title, tagline, url, baseUrl, favicon } = old;
  return dict({
    ...{ title, tagline, url, baseUrl, favicon },
    markdown: dict({ format: 'md' }),
    presets: [['classic', dict({ docs, blog: false })]],
    // Every page was also served as a .html file.
    plugins: [['client-redirects', dict({ fromExtensions: ['html'] })]],
    themeConfig: dict({ navbar: dict({ items, logo: dict({ src: textOf(old.headerIcon) }) }) }),
  });
}
