import { posix } from 'node:path';
import type { Folder } from '../../files/folder';
import type { SourceSite } from '../../model/site';
import { decodePath, isExternal, splitAddress } from '../../rules/address';
import { resolveFile } from '../../rules/site/files';
import { UrlIndex } from '../../rules/site/url-index';
import type { OpenedSource } from '../../rules/source';

const SCHEME = /^(doc|ref|page|recipe|changelog|blog):\/?/;
const SECTION_OF: Record<string, string> = { doc: 'docs', ref: 'reference', recipe: 'recipes', blog: 'changelog' };
const VERSION_PREFIX = /^\/v\d[^/]*(?=\/)/;

export function resolver(folder: Folder, site: SourceSite): OpenedSource['resolve'] {
  const byUrl = new UrlIndex(site.pages, site.redirects);
  const byPath = new Map(site.pages.map((page) => [page.path, page]));
  return (href, _usage, referrer) => {
    const isOwn = site.origin !== undefined && href.startsWith(`${site.origin}/`);
    const from = referrer.page?.url ?? '/docs/';
    // A link by slug stays within its page's version.
    const version = VERSION_PREFIX.exec(from)?.[0] ?? '';
    const local = isOwn
      ? href.slice(site.origin?.length)
      : href.replace(SCHEME, (_all, kind: string) => `${version}/${SECTION_OF[kind] ?? kind}/`);
    const { path, suffix } = splitAddress(local);
    if (path === '' || isExternal(local)) return { kind: 'unchanged' };

    const url = posix.resolve(from.replace(/[^/]*$/, ''), decodePath(path));
    const latest = url.replace(VERSION_PREFIX, '');
    // ReadMe finds a slug under either of these sections.
    const crossed = latest.replace(/^\/(docs|reference)\//, (_all, section) =>
      section === 'docs' ? '/reference/' : '/docs/',
    );
    const asFile = resolveFile(folder, byPath, local, referrer.path);
    if (asFile.kind !== 'missing' && /\.\w+$/.test(path)) return asFile;
    const page = byUrl.find(url, suffix) ?? byUrl.find(latest, suffix) ?? byUrl.find(crossed, suffix);
    if (page) return page;
    if (asFile.kind !== 'missing') return asFile;
    return isOwn ? { kind: 'unchanged' } : { kind: 'missing', wanted: url };
  };
}
