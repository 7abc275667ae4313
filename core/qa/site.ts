import { lazy, memoized } from '../base/lazy';
import { addTo } from '../base/lists';
import { tryDocument, type Document } from '../markdown/document';
import { ifReadable, UserError } from '../model/errors';
import { readFacts, unreadableFacts } from './facts';
import type { Check, FileFacts, Site, SiteFiles, SiteModel } from './types';

/** Adds to a site's model what takes reading its pages. Each is read when it is first needed, and once. */
export function linkSite(model: SiteModel, checks: readonly Check[], cache: FactsCache): Site {
  const textOf = (path: string): string | undefined => readOrNothing(model.files, path);
  const includesOf = memoized((path: string) => model.includesOf(path, textOf(path) ?? ''));

  function factsOf(path: string): FileFacts | undefined {
    const kind = model.kindOf(path);
    try {
      const text = model.files.read(path);
      if (text === undefined) return undefined;
      const known = cache.get(path);
      if (known?.text === text && known.facts.kind === kind) return known.facts;
      const facts = readFacts({ path, text, kind }, model.platform, checks);
      cache.set(path, { text, facts });
      return facts;
    } catch (error) {
      if (error instanceof UserError) return unreadableFacts(path, kind, error.message);
      throw error;
    }
  }

  /** A page, then its snippets at any depth. */
  function partsOf(page: string): string[] {
    const parts = new Set([page]);
    for (const path of parts) for (const included of includesOf(path)) parts.add(included);
    return [...parts];
  }

  function readAnchors(page: string): ReadonlySet<string> | undefined {
    const all = new Set<string>();
    for (const part of partsOf(page)) {
      const own = factsOf(part)?.anchors;
      if (!own) return undefined;
      for (const anchor of own) {
        // A heading that a snippet repeats is numbered.
        let name = anchor;
        for (let count = model.platform.firstRepeat; all.has(name); count++) name = `${anchor}-${count}`;
        all.add(name);
      }
    }
    return all;
  }

  const users = lazy(() => {
    const found = new Map<string, string[]>();
    for (const page of model.documents().filter((path) => model.kindOf(path) === 'page')) {
      for (const part of partsOf(page).slice(1)) addTo(found, part, page);
    }
    return found;
  });

  return {
    deadLinks: new Map(),
    ...model,
    textOf,
    factsOf,
    anchorsOf: memoized((page: string) => model.files.anchorsOf?.(page) ?? readAnchors(page)),
    usedBy: (snippet) => users().get(snippet) ?? [],
  };
}

export type FactsCache = Map<string, { text: string; facts: FileFacts }>;

export const readOrNothing = (files: SiteFiles, path: string): string | undefined => ifReadable(() => files.read(path));

/** Parses a file again, for the few cases in which its facts do not say enough. */
export function documentIn(site: Site, path: string): Document | undefined {
  const text = site.textOf(path);
  return text === undefined ? undefined : tryDocument(text, site.platform.dialect(path, text));
}
