import { posix } from 'node:path';
import { parse } from 'yaml';
import { attempt } from '../../../model/errors';
import { readOrNothing } from '../../../qa/site';
import type { SiteFiles } from '../../../qa/types';
import { tidy } from '../../../rules/site/redirects';
import type { DocsJson } from './docs-json';

const USUAL_FOLDER = 'api-reference';

interface Operation {
  summary?: unknown;
  tags?: unknown[];
  'x-mint'?: { href?: unknown };
}
type Routes = Record<string, Record<string, Operation | null> | null>;

/** Names are compared by their letters and digits, which spares copying how Mintlify treats each sign. */
const loosely = (path: string): string =>
  tidy(path)
    .toLowerCase()
    .replace(/[^\p{L}\d/]/gu, '');
const nameFrom = (words: unknown): string => String(words ?? '').replace(/\{[^}]*\}|\//g, '');

function routesIn(text = ''): Routes | undefined {
  const spec = attempt((): Record<string, Routes> | null =>
    /^\s*\{/.test(text) ? JSON.parse(text) : parse(text, { logLevel: 'error' }),
  );
  return spec?.paths || spec?.webhooks ? { ...spec.paths, ...spec.webhooks } : undefined;
}

/** Says whether Mintlify makes a page at a path from an API description. For a remote one, any page of its folder may be. */
export function apiPages(specs: DocsJson['specs'], files: SiteFiles): (path: string) => boolean {
  const pages = new Set<string>();
  const unseen: string[] = [];
  const folders = new Set([USUAL_FOLDER, ...specs.flatMap(({ directory }) => directory ?? [])]);
  for (const { source, directory = USUAL_FOLDER } of specs) {
    const routes = routesIn(readOrNothing(files, tidy(posix.normalize(source)).slice(1)));
    if (!routes) unseen.push(`${tidy(directory)}/`);
    for (const [route, methods] of Object.entries(routes ?? {})) {
      for (const [method, operation] of Object.entries(methods ?? {})) {
        const href = operation?.['x-mint']?.href;
        if (typeof href === 'string') pages.add(loosely(href));
        const name = `${nameFrom(operation?.tags?.[0])}/${nameFrom(operation?.summary ?? method + route)}`;
        for (const folder of folders) pages.add(loosely(`${folder}/${name}`));
      }
    }
  }
  return (path) =>
    pages.has(loosely(path)) ||
    pages.has(loosely(path.replace(/-\d+$/, ''))) ||
    unseen.some((folder) => path.startsWith(folder));
}
