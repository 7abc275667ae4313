import { posix } from 'node:path';
import { lazy } from '../../base/lazy';
import { pathFrom } from '../../base/paths';
import type { Folder } from '../../files/folder';
import type { Document } from '../../markdown/document';
import type { Range } from '../../model/change';
import { LineIndex } from '../../model/lines';
import type { SourceSite } from '../../model/site';
import { decodePath, fragmentOf, splitAddress } from '../../rules/address';
import { pagePathsUnder } from '../../rules/site/navigation';
import type { OpenedSource } from '../../rules/source';
import { resolveModuleFile } from '../../script/static-reader';
import { importsOf } from '../references';
import { readOrNothing } from '../site';
import type { CheckedPlatform, Resolution, SiteConfig, SiteFiles, SiteModel } from '../types';
import { gitIgnores, taggedAnchors } from './markdown';
import { asAddress, guesser, relativeAddress } from './suggest';

/** A component of the site's own that stands alone may show headings, which only running it would tell. */
function showsUnseenContent(document: Document): boolean {
  const own = importsOf(document).filter(({ specifier }) => !/^@(theme|docusaurus)\/|\.mdx?$/.test(specifier));
  const names = new Set(own.flatMap((each) => each.names.map(({ local }) => local)));
  return document.elements.some(({ name, ending }) => ending === 'self-closing' && names.has(name));
}

/** Any platform that Galley can migrate from, judged as a migration reads it. */
export function sourceSite(
  platform: Pick<CheckedPlatform, 'name' | 'label'> & Partial<CheckedPlatform>,
  opened: OpenedSource,
  folder: Folder,
  files: SiteFiles,
): SiteModel {
  const pages = new Map(opened.site.pages.map((page) => [page.path, page]));
  const published = opened.site.pages.filter(({ draft }) => !draft);
  const survey = lazy(() => {
    const paths = new Set(published.filter(({ generated }) => generated === undefined).map(({ path }) => path));
    const included = new Set<string>();
    for (const path of paths) {
      for (const file of opened.includesOf(path, readOrNothing(files, path) ?? '')) {
        paths.add(file);
        included.add(file);
      }
    }
    // A database becomes a page, but until then it is data, which a page's checks and fixes do not fit.
    return { documents: [...paths].filter((path) => !/\.csv$/i.test(path)), included };
  });
  const config = lazy(() => configOf(opened.site, files));
  // Some sites publish their partials by accident, with no way to reach them.
  const isSnippet = (path: string): boolean =>
    !pages.has(path) || (survey().included.has(path) && config().listed?.has(path) === false);
  const isIgnored = gitIgnores(files);
  const urls = published.flatMap(({ url }) => url ?? []);
  const served = lazy(() =>
    files.list().flatMap((path) => {
      const file = opened.describeFile(path);
      return file.kind === 'file' && file.servedAt ? [file.servedAt] : [];
    }),
  );
  const folders = lazy(() => new Set([...urls, ...served()].map(posix.dirname)));
  const guessUrl = guesser(() => urls);
  const guessFile = guesser(() => files.list());
  const guessServed = guesser(served);

  function missing(href: string, wanted: string, from: string): Resolution {
    const { path, suffix } = splitAddress(href);
    const namesFile = /\.(?!html$)[a-z][a-z\d]{1,4}$/i.test(path);
    const isBeside = namesFile && !path.startsWith('/');
    const guessAtUrl = namesFile ? guessServed : guessUrl;
    const guess = isBeside ? guessFile(pathFrom(decodePath(path), from)) : guessAtUrl(wanted);
    const suggestion = guess && (isBeside ? relativeAddress(from, guess.found) : asAddress(guess.found)) + suffix;
    // Plugins add pages, and builds add files, under addresses where the source has nothing like them.
    const isUnsure =
      !isBeside && !guess?.isCaseOnly && (opened.site.needsTrust || !folders().has(posix.dirname(wanted)));
    return { kind: 'missing', suggestion, isCaseOnly: guess?.isCaseOnly, isUnsure };
  }

  return {
    platform: {
      ...platform,
      firstRepeat: 1,
      dialect: (path, text) => opened.dialect(path, text),
      anchorsOf(document) {
        if (showsUnseenContent(document)) return undefined;
        const headingIds = opened.headingIds(document).flatMap((id) => id ?? []);
        return [...headingIds, ...taggedAnchors(document), ...footnoteAnchors(document)];
      },
    },
    files,
    documents: () => survey().documents,
    config,
    kindOf: (path) => (isSnippet(path) ? 'snippet' : 'page'),
    includesOf: (path, text) => opened.includesOf(path, text),
    resolveImport(specifier, from) {
      const path = pathFrom(specifier.replace(/^@\w+/, ''), from);
      const found = opened.resolveImport ? opened.resolveImport(specifier, from) : resolveModuleFile(folder, path);
      // A file that git ignores is made by the build.
      return found ?? (isIgnored(path) ? path : undefined);
    },
    resolve({ href, usage }, from, page) {
      if (href.startsWith('#')) return { kind: 'page', path: page, fragment: href.slice(1) };
      const found = opened.resolve(href, usage, { path: from, page: pages.get(page) });
      if (found.kind === 'missing') return missing(href, found.wanted, from);
      return found.kind === 'page'
        ? { kind: 'page', path: found.path, fragment: fragmentOf(found.suffix) }
        : { kind: 'fine' };
    },
  };
}

function configOf(site: SourceSite, files: SiteFiles): SiteConfig {
  const placeOf = (path: string, line: number, words = ''): Range & { path: string } => {
    const lines = new LineIndex(readOrNothing(files, path) ?? '');
    const at = words ? lines.lineText(line).indexOf(words) : -1;
    const start = lines.offsetAt(line, Math.max(at, 0) + 1);
    return { path, start, end: start + (at < 0 ? lines.lineText(line) : words).length };
  };
  // A source's milder findings are about migrating the site, not about the site.
  const faults = site.findings
    .filter(({ severity }) => severity === 'error')
    .map(({ file, line, message }) => ({ ...placeOf(file, line), message }));
  const dead = new Map(site.deadEntries?.map((each) => [`${each.file} ${each.entry}`, each]));
  const deadEntries = [...dead.values()].map(({ file, line, entry }) => ({
    ...placeOf(file, line, entry),
    value: entry,
  }));
  const isKnown = site.navigation.length > 0 && !site.needsTrust;
  const listed = isKnown ? new Set(pagePathsUnder(site.navigation)) : undefined;
  return { faults, links: [], redirects: [], deadEntries, listed };
}

/** The ids that Markdown gives a page's footnotes. */
function footnoteAnchors({ tree }: Document): string[] {
  return tree.children.flatMap((node) =>
    node.type === 'footnoteDefinition' ? `user-content-fn-${node.identifier}` : [],
  );
}
