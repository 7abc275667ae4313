import { tryDocument, type Document } from '../../markdown/document';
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
  return text === undefined ? undefined : tryDocument(text, site.platform.dialect(path, text));
}
