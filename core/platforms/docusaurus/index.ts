import type { Folder } from '../../files/folder';
import { Modules } from '../../mdx/modules';
import { Scope } from '../../mdx/scope';
import { readAlertMark } from '../../proof/alerts';
import type { OpenedSource } from '../../rules/source';
import type { OpenOptions, Platform } from '../types';
import { Addresses } from './addresses';
import { SiteCode } from './components/site-code';
import type { DocusaurusContext } from './context';
import { docusaurusDialect } from './dialect';
import { docusaurusHeadingIds } from './heading-ids';
import { pageRules } from './page-rules';
import { docusaurusPreview } from './preview';
import { HANDLED_KEYS } from './rules/frontmatter';
import { findDocusaurusSite, readDocusaurusSite } from './site';

export const docusaurus: Platform = {
  name: 'docusaurus',
  label: 'Docusaurus',
  leftovers: [
    {
      pattern: /:{3,}(?:note|tip|info|warning|danger|caution|important|success|secondary)\b/gi,
      what: 'a Docusaurus admonition',
    },
    { pattern: /@(?:theme|site)\/[\w./-]*/g, what: 'a Docusaurus path' },
    { fenceLanguage: 'mdx-code-block', what: 'an mdx-code-block' },
  ],
  source: {
    looksFor: 'docusaurus.config.js or .ts, also in website/ and docs/',
    detect: (folder) => findDocusaurusSite(folder) !== undefined,
    open,
    proof: { readConstruct: readAlertMark },
  },
};

function open(folder: Folder, { trust, settings }: OpenOptions): OpenedSource {
  const read = readDocusaurusSite(folder, { trust });
  const site = { ...read, origin: settings.oldSiteUrl ? new URL(settings.oldSiteUrl).origin : read.origin };
  const modules = new Modules(folder, site.siteDir, site.staticDirs);
  const code = new SiteCode(folder, site.siteDir, modules);
  const addresses = new Addresses(folder, site, code.replacesLinks);
  const pages = new Map(site.pages.map((page) => [page.path, page]));
  return {
    site,
    signature: JSON.stringify([site.markdown, site.otherUrls, site.staticDirs.map((dir) => folder.walk(dir))]),
    handledKeys: HANDLED_KEYS,
    rules: pageRules,
    preview: docusaurusPreview(site.markdown),
    dialect: (path, text) => docusaurusDialect(site.markdown, path, text),
    includesOf: (path, text) => [...modules.markdownImports(path, text), ...code.indirectPartials(path, text)],
    resolveImport: (specifier, from) => modules.resolve(specifier, from),
    resolve: (href, usage, referrer) => addresses.resolve(href, usage, referrer),
    describeFile: (path) => addresses.describeFile(path),
    headingIds: (document) => docusaurusHeadingIds(document, site.markdown),
    migrate: (page) =>
      page.run<DocusaurusContext>(pageRules, {
        options: site.markdown,
        isMdx1: site.markdown.majorVersion < 3,
        scope: new Scope(page, modules, code),
        categoryItems: pages.get(page.path)?.categoryItems ?? [],
        doneFences: new Set(),
      }),
  };
}
