// A Mintlify site on its way to another platform.
import { posix } from 'node:path';
import { recordOf } from '../../../base/lists';
import type { Folder } from '../../../files/folder';
import { STRICT_MDX } from '../../../markdown/dialect';
import { Modules } from '../../../mdx/modules';
import { Scope } from '../../../mdx/scope';
import { sourceFinding } from '../../../model/finding';
import type { SourceSite } from '../../../model/site';
import { decodePath, isExternal, splitAddress } from '../../../rules/address';
import { UrlIndex } from '../../../rules/site/url-index';
import type { Destination, OpenedSource } from '../../../rules/source';
import type { Settings } from '../../../settings/schema';
import { preview } from '../preview';
import type { Config } from './config';
import { oldIds } from './ids';
import { NavigationReader } from './navigation';
import { leavingRules, scriptRules } from './page-rules';
import { readMintlifySite } from './site';
import { isScriptFile, SnippetFiles } from './snippet-files';

const ENDPOINT = /(^|\s)[A-Z]{3,7}\s+\S/;

export function openLeaving(folder: Folder, config: Config, settings: Settings): OpenedSource {
  const snippets = new SnippetFiles(folder, config.root);
  const read = readMintlifySite(folder, config, (path, text) => snippets.usedBy(path, text));
  const site = withNavigation(read, config);
  if (settings.oldSiteUrl) site.origin = new URL(settings.oldSiteUrl).origin;
  const modules = new Modules(folder, config.root, []);
  const variables = recordOf(config.data.variables);
  const describeFile = (path: string, suffix = ''): Destination => {
    const staticPath = posix.relative(config.root, path);
    return folder.isFile(path)
      ? { kind: 'file', path, suffix, staticPath, servedAt: `/${staticPath}` }
      : { kind: 'missing', wanted: `/${staticPath}` };
  };
  const urls = new UrlIndex(site.pages, site.redirects);

  return {
    site,
    signature: JSON.stringify(variables),
    rules: [...leavingRules, ...scriptRules.filter((rule) => !leavingRules.includes(rule))],
    preview,
    dialect: () => STRICT_MDX,
    includesOf: (path, text) => snippets.usedBy(path, text),
    resolveImport: (specifier, from) => snippets.resolve(specifier, from),
    describeFile,
    resolve(href, _usage, referrer) {
      const isOwn = site.origin !== undefined && href.startsWith(`${site.origin}/`);
      const { path: written, suffix } = splitAddress(isOwn ? href.slice(site.origin?.length) : href);
      // A variable, or a redirect's pattern, stands for many addresses.
      if (written === '' || isExternal(written) || /\{\{|\/:\w/.test(written)) return { kind: 'unchanged' };
      const path = decodePath(written);
      // A snippet is pasted into its page, so its addresses start from there.
      const dir = posix.relative(config.root, posix.dirname(referrer.page?.path ?? referrer.path));
      const url = path.startsWith('/') ? path : posix.join('/', dir, path);
      for (const each of /^[./]/.test(path) ? [url] : [url, `/${path}`]) {
        const found = urls.find(each, suffix) ?? describeFile(posix.join(config.root, each), suffix);
        // With no address of the old site to name, a link to a redirect is left to that redirect.
        if (found.kind === 'old-site') return { kind: 'unchanged' };
        if (found.kind !== 'missing') return found;
      }
      return { kind: 'missing', wanted: url };
    },
    headingIds: (document) => oldIds(document).headings,
    migrate: (page) =>
      page.run(isScriptFile(page.path) ? scriptRules : leavingRules, {
        snippets,
        variables,
        scope: new Scope(page, modules),
      }),
  };
}

function withNavigation(site: SourceSite, config: Config): SourceSite {
  const pages = site.pages.map((page) => ({ ...page, url: `/${page.route}`, slug: undefined }));
  const urls = new UrlIndex(pages, []);
  const reader = new NavigationReader(config.data, (entry) => {
    const found = urls.find(posix.join('/', entry), '');
    return found?.kind === 'page' ? found.path : undefined;
  });
  const dead = reader.unmatched.filter((entry) => !ENDPOINT.test(entry));
  const warnings = dead.map((entry) => `The navigation lists ${entry}, which is no page.`);
  if (reader.hasApiPages || dead.length < reader.unmatched.length) {
    warnings.push('Mintlify makes pages from an API description. They have no file, so they are not migrated.');
  }
  const findings = warnings.map((message) => sourceFinding({ file: config.path }, 'site-config', 'warning', message));
  // With no page of its own, the root of a Mintlify site leads to the first page of the navigation.
  const [first] = reader.listed;
  const start = pages.find(({ path }) => path === first);
  const home = start && !urls.find('/', '') ? [{ from: '/', to: start.url }] : [];
  return {
    ...site,
    pages: pages.map((page) => ({ ...page, hidden: page.hidden || (!!start && !reader.listed.has(page.path)) })),
    navigation: reader.sections,
    redirects: [...(site.redirects.some(({ from }) => from === '/') ? [] : home), ...site.redirects],
    findings: [...config.findings, ...findings],
  };
}
