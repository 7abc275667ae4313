import { posix } from 'node:path';
import { lazy } from '../../base/lazy';
import { STRICT_MDX } from '../../markdown/dialect';
import { readDocument } from '../../markdown/document';
import { ParseError } from '../../markdown/parse';
import { isDocument, isSnippetPath, publishedAmong } from '../../platforms/mintlify/source/site';
import { anchorsIn } from '../../platforms/mintlify/target/anchors';
import { compile } from '../../platforms/mintlify/target/compile';
import { syntax } from '../../platforms/mintlify/target/syntax';
import { isExternal } from '../../rules/address';
import { tidy } from '../../rules/site/redirects';
import { importsOf } from '../references';
import { readOrNothing } from '../site';
import type { Platform, SiteConfig, SiteFiles, SiteModel } from '../types';
import { readDocsJson, type DocsJson } from './docs-json';
import { MintlifyAddresses, stemOf } from './mintlify-addresses';
import { guesser } from './suggest';

const MARKDOWN_IMPORT = /^import\s[^;'"]{0,500}?\bfrom\s*['"]([^'"\n]+\.mdx?)['"]/gim;
const LEGACY_SNIPPET = /<Snippet\s+file=["']([^"'\n]+)["']/g;
const ENDPOINT = /(^|\s)(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS|TRACE|WEBHOOK)\s/i;

const mintlifyPlatform: Platform = {
  name: 'mintlify',
  label: syntax.label,
  syntax,
  firstRepeat: 2,
  dialect: () => STRICT_MDX,
  compile,
  anchorsOf({ text, frontmatter }) {
    const isFromSpec = ['openapi', 'asyncapi', 'openapi-schema'].some((key) => frontmatter?.data[key]);
    return isFromSpec || !compile(text).tree ? undefined : [...anchorsIn(text)];
  },
};

/** The Markdown files that a page imports. It is parsed only when an import may lie in a code block. */
function markdownSpecifiers(text: string): string[] {
  const matches = [...text.matchAll(MARKDOWN_IMPORT)];
  const specifiers = matches.map((match) => match[1] ?? '');
  if (!/```|~~~|\{\/\*/.test(text.slice(0, matches.at(-1)?.index ?? 0))) return specifiers;
  try {
    const real = new Set(importsOf(readDocument(text, STRICT_MDX)).map(({ specifier }) => specifier));
    return specifiers.filter((specifier) => real.has(specifier));
  } catch (error) {
    if (error instanceof ParseError) return [];
    throw error;
  }
}

export const mintlifySite = (files: SiteFiles): SiteModel => routedSite(files, mintlifyPlatform, readDocsJson);

/** A site whose addresses are the paths of its files. */
export function routedSite(
  files: SiteFiles,
  platform: Platform,
  readConfig: (files: SiteFiles) => DocsJson,
): SiteModel {
  const published = lazy(() => new Set(publishedAmong(files.list(), readOrNothing(files, '.mintignore') ?? '')));
  const documents = lazy(() => [...published()].filter(isDocument));
  const docsJson = lazy(() => readConfig(files));

  function resolveImport(specifier: string, from: string): string | undefined {
    if (!/^\.{0,2}\//.test(specifier)) return undefined;
    const path = posix.join(specifier.startsWith('/') ? '.' : posix.dirname(from), specifier);
    return published().has(path) ? path : undefined;
  }

  function includesOf(path: string, text: string): string[] {
    if (!text.includes('import') && !text.includes('<Snippet')) return [];
    const legacy = [...text.matchAll(LEGACY_SNIPPET)].flatMap(([, file]) => [
      `/_snippets/${file}`,
      `/snippets/${file}`,
    ]);
    return [...markdownSpecifiers(text), ...legacy].flatMap((specifier) => resolveImport(specifier, path) ?? []);
  }

  const imported = lazy(
    () => new Set(documents().flatMap((path) => includesOf(path, readOrNothing(files, path) ?? ''))),
  );
  const isSnippet = (path: string): boolean => isSnippetPath(path) || (files.isSnippet?.(path) ?? imported().has(path));
  const pages = lazy(() => documents().filter((path) => !isSnippet(path)));
  const addresses = lazy(() => {
    const assets = [...published()].filter((path) => !/\.mdx?$/i.test(path));
    return new MintlifyAddresses(pages(), assets, docsJson(), files);
  });

  return {
    platform,
    files,
    documents,
    config: lazy(() => configOf(docsJson(), pages(), addresses())),
    kindOf: (path) => (isSnippet(path) ? 'snippet' : 'page'),
    includesOf,
    resolveImport,
    resolve: (address, from, page) => addresses().resolve(address, from, page),
  };
}

function configOf(json: DocsJson, pages: string[], addresses: MintlifyAddresses): SiteConfig {
  const byStem = new Map(pages.map((path) => [tidy(stemOf(path)), path]));
  const guess = guesser(() => [...byStem.keys()]);
  const listed = new Set<string>();
  const deadEntries: SiteConfig['deadEntries'] = [];
  for (const entry of json.entries ?? []) {
    const stem = tidy(entry.value);
    const page = byStem.get(stem);
    if (page) listed.add(page);
    else if (!ENDPOINT.test(entry.value) && !isExternal(entry.value) && !addresses.isApiPage(stem)) {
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
