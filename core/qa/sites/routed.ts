import { lazy } from '../../base/lazy';
import { isMarkdownFile, pathFrom, withoutMarkdownExtension } from '../../base/paths';
import { STRICT_MDX } from '../../markdown/dialect';
import { tryDocument } from '../../markdown/document';
import { importsIn } from '../../markdown/page-code';
import { isExternal } from '../../rules/address';
import { isDocument, isSnippetPath } from '../../rules/site/files';
import { tidy } from '../../rules/site/redirects';
import { readOrNothing } from '../site';
import type { CheckedPlatform, SiteConfig, SiteFiles, SiteModel } from '../types';
import type { RoutedConfig } from './config-reader';
import { RoutedAddresses } from './routed-addresses';
import { guesser } from './suggest';

const MARKDOWN_IMPORT = /^import\s[^;'"]{0,500}?\bfrom\s*['"]([^'"\n]+\.mdx?)['"]/gim;

/** The Markdown files that a page imports. It is parsed only when an import may lie in a code block. */
function markdownSpecifiers(text: string): string[] {
  if (!text.includes('import')) return [];
  const matches = [...text.matchAll(MARKDOWN_IMPORT)];
  const specifiers = matches.map((match) => match[1] ?? '');
  if (!/```|~~~|\{\/\*/.test(text.slice(0, matches.at(-1)?.index ?? 0))) return specifiers;
  const document = tryDocument(text, STRICT_MDX);
  const real = new Set(document && importsIn(document).map(({ source }) => source.value));
  return specifiers.filter((specifier) => real.has(specifier));
}

/** What sets one such site apart from another. */
export interface Routing {
  platform: CheckedPlatform;
  config(): RoutedConfig;
  /** Without it, every file is. */
  published?(): readonly string[];
  /** The files that a page shows other than by an import, as specifiers. */
  otherIncludes?(text: string): string[];
  /** Whether the platform makes a page at this path, which has no file. */
  makesPage?(path: string): boolean;
  /** Whether an entry of the navigation asks for such a page. */
  isMadeEntry?(entry: string): boolean;
}

/** A site whose addresses are the paths of its files. */
export function routedSite(files: SiteFiles, routing: Routing): SiteModel {
  const published = lazy(() => new Set(routing.published?.() ?? files.list()));
  const documents = lazy(() => [...published()].filter(isDocument));
  const config = lazy(routing.config);

  function resolveImport(specifier: string, from: string): string | undefined {
    if (!/^\.{0,2}\//.test(specifier)) return undefined;
    const path = pathFrom(specifier, from);
    return published().has(path) ? path : undefined;
  }

  function includesOf(path: string, text: string): string[] {
    const specifiers = [...markdownSpecifiers(text), ...(routing.otherIncludes?.(text) ?? [])];
    return specifiers.flatMap((specifier) => resolveImport(specifier, path) ?? []);
  }

  const imported = lazy(
    () => new Set(documents().flatMap((path) => includesOf(path, readOrNothing(files, path) ?? ''))),
  );
  const isSnippet = (path: string): boolean => isSnippetPath(path) || (files.isSnippet?.(path) ?? imported().has(path));
  const pages = lazy(() => documents().filter((path) => !isSnippet(path)));
  const addresses = lazy(() => {
    const assets = [...published()].filter((path) => !isMarkdownFile(path));
    return new RoutedAddresses(pages(), assets, config(), routing);
  });

  return {
    platform: routing.platform,
    files,
    documents,
    config: lazy(() => configOf(config(), pages(), addresses(), routing)),
    kindOf: (path) => (isSnippet(path) ? 'snippet' : 'page'),
    includesOf,
    resolveImport,
    resolve: (address, from, page) => addresses().resolve(address, from, page),
  };
}

function configOf(json: RoutedConfig, pages: string[], addresses: RoutedAddresses, routing: Routing): SiteConfig {
  const byStem = new Map(pages.map((path) => [tidy(withoutMarkdownExtension(path)), path]));
  const guess = guesser(() => [...byStem.keys()]);
  const listed = new Set<string>();
  const deadEntries: SiteConfig['deadEntries'] = [];
  for (const entry of json.entries ?? []) {
    const stem = tidy(entry.value);
    const page = byStem.get(stem);
    if (page) listed.add(page);
    else if (!routing.isMadeEntry?.(entry.value) && !isExternal(entry.value) && !routing.makesPage?.(stem)) {
      const meant = byStem.has(`${stem}/index`) ? `${stem}/index` : guess(stem)?.found;
      deadEntries.push({ ...entry, suggestion: meant?.slice(1) });
    }
  }
  return {
    faults: json.faults,
    links: json.links,
    redirects: json.redirects.map((rule) => ({ ...rule, isCycle: addresses.redirects.loops(rule.source.value) })),
    deadEntries,
    listed: json.entries && listed,
  };
}
