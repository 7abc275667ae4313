import { posix } from 'node:path';
import { memoized } from '../../base/lazy';
import { groupBy } from '../../base/lists';
import { findAll } from '../../html/tree';
import { decodePath, isExternal, splitAddress } from '../../rules/address';
import type { Destination, Usage } from '../../rules/source';
import type { Wiki } from './wiki';
import { parseOrEmpty, titleKey, type WikiPage } from './wiki-page';

const ESCAPED_EMOJI = /\\u[\dA-F]{4}/gi;

/** Follows a link as the export wrote it, as the wiki served it, or as storage format names it. */
export class Addresses {
  private filesByName: Map<string, string[]> | undefined;
  private readonly idsOf = memoized((page: WikiPage) => {
    const elements = findAll(parseOrEmpty(this.wiki.folder.textOrEmpty(page.path)), (it) => !!it.attributes.id);
    return new Map(elements.map(({ attributes: { id = '' } }) => [titleKey(id.replace(/^id-/, '')), id]));
  });

  constructor(private readonly wiki: Wiki) {}

  resolve(href: string, usage: Usage, from: string): Destination {
    const { origin } = this.wiki.site;
    const isOwn = origin !== undefined && href.startsWith(`${origin}/`);
    const { path: written, suffix } = splitAddress(isOwn ? href.slice(origin.length) : href);
    if (written === '' || isExternal(written)) return { kind: 'unchanged' };
    const fragment = suffix.replace(/^[^#]*/, '');
    const path = decodePath(written);

    if (path.startsWith('/')) {
      const page = this.servedAt(written, suffix);
      if (page) return { kind: 'page', path: page.path, suffix: this.exportedFragment(page, fragment) };
      return isOwn ? { kind: 'unchanged' } : { kind: 'old-site', url: path, suffix };
    }
    const beside = posix.join(posix.dirname(from), path);
    if (this.wiki.byPath.has(beside)) return { kind: 'page', path: beside, suffix };
    if (this.wiki.folder.isFile(beside)) return { kind: 'file', path: beside, suffix: fragment };
    if (this.wiki.byPath.get(from)?.format === 'storage') {
      const page = usage === 'link' ? this.wiki.titled(path) : undefined;
      if (page) return { kind: 'page', path: page.path, suffix };
      const file = this.attachment(path, from);
      if (file) return { kind: 'file', path: file, suffix: '' };
    }
    return { kind: 'missing', wanted: `/${path}` };
  }

  private servedAt(path: string, suffix: string): WikiPage | undefined {
    const [, key, title] = /\/display\/([^/]+)\/([^/]+)$/.exec(path) ?? [];
    if (title)
      return this.wiki.spaceKeys.has(key) ? this.wiki.titled(decodePath(title.replaceAll('+', ' '))) : undefined;
    const tiny = /\/x\/([\w-]{1,11})$/.exec(path)?.[1];
    const byQuery = path.endsWith('/viewpage.action') ? /[?&]pageId=(\d+)/.exec(suffix) : undefined;
    const id = tiny ? idOfTinyLink(tiny) : (/\/pages\/(?:edit-v2\/)?(\d+)(?:\/|$)/.exec(path) ?? byQuery)?.[1];
    return this.wiki.byId.get(id ?? '');
  }

  /** Cloud calls a heading `Some-Words`, and its export calls the same one `PageTitle-SomeWords`. */
  private exportedFragment(page: WikiPage, fragment: string): string {
    if (fragment === '') return '';
    const id = this.idsOf(page).get(titleKey(page.title + decodePath(fragment).replace(ESCAPED_EMOJI, '')));
    return id === undefined ? fragment : `#${id}`;
  }

  /** Storage format names an attachment and not its place. Of several, one in a folder named for the page wins. */
  private attachment(name: string, from: string): string | undefined {
    const { folder } = this.wiki;
    const isOutput = (dir: string): boolean => folder.isFile(`${dir}/slug-map.csv`);
    this.filesByName ??= groupBy(folder.walk('.', isOutput), (path) => posix.basename(path));
    const files = this.filesByName.get(name) ?? [];
    const page = titleKey(posix.parse(from).name);
    const own = files.find((path) => path.split('/').some((part) => titleKey(part) === page));
    return own ?? (files.length === 1 ? files[0] : undefined);
  }
}

/** A tiny link is the page's number, little-endian, in base 64 with `-` for `/` and `_` for `+`. */
function idOfTinyLink(code: string): string {
  const bytes = Buffer.from(code.replaceAll('-', '/').replaceAll('_', '+').padEnd(12, 'A'), 'base64');
  return bytes.readBigUInt64LE().toString();
}
