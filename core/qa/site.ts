import { addTo } from '../base/lists';
import { UserError } from '../model/errors';
import { readFacts, unreadableFacts } from './facts';
import type { Check, FileFacts, Site, SiteFiles, SiteModel } from './types';

/** Adds to a site's model what takes reading its pages. Each is read when it is first needed, and once. */
export function linkSite(model: SiteModel, checks: readonly Check[], cache: FactsCache): Site {
  const anchors = new Map<string, ReadonlySet<string> | undefined>();
  const includes = new Map<string, string[]>();
  let users: Map<string, string[]> | undefined;

  const textOf = (path: string): string | undefined => readOrNothing(model.files, path);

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
    for (const path of parts) {
      if (!includes.has(path)) includes.set(path, model.includesOf(path, textOf(path) ?? ''));
      for (const included of includes.get(path) ?? []) parts.add(included);
    }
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

  function readUsers(): Map<string, string[]> {
    const found = new Map<string, string[]>();
    for (const page of model.documents().filter((path) => model.kindOf(path) === 'page')) {
      for (const part of partsOf(page).slice(1)) addTo(found, part, page);
    }
    return found;
  }

  return {
    deadLinks: new Map(),
    ...model,
    textOf,
    factsOf,
    anchorsOf(page) {
      if (!anchors.has(page)) anchors.set(page, model.files.anchorsOf?.(page) ?? readAnchors(page));
      return anchors.get(page);
    },
    usedBy: (snippet) => (users ??= readUsers()).get(snippet) ?? [],
  };
}

export type FactsCache = Map<string, { text: string; facts: FileFacts }>;

export function readOrNothing(files: SiteFiles, path: string): string | undefined {
  try {
    return files.read(path);
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}
