import { readDocument, type Document } from '../../markdown/document';
import { ParseError } from '../../markdown/parse';
import type { CheckedPage, Site } from '../types';

/** For what several checks ask of one page: it is worked out once. */
export function perPage<T>(compute: (page: CheckedPage) => T): (page: CheckedPage) => T {
  const answers = new WeakMap<CheckedPage, T>();
  return (page) => {
    if (!answers.has(page)) answers.set(page, compute(page));
    return answers.get(page) as T;
  };
}

/** Parses a file again, for the few cases in which its facts do not say enough. */
export function documentIn(site: Site, path: string): Document | undefined {
  const text = site.textOf(path);
  try {
    return text === undefined ? undefined : readDocument(text, site.platform.dialect(path, text));
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}
