import { posix } from 'node:path';
import type { Folder } from '../../files/folder';
import type { SourceSite } from '../../model/site';
import { decodePath, isExternal, splitAddress } from '../../rules/address';
import { cleanName, DistinctPaths } from '../../rules/site/names';
import type { Destination } from '../../rules/source';
import { formatOf, readFileName, readNotionUrl } from './names';
import type { ExportedPage, PageTree } from './tree';

const PICTURES = [
  ['.jpg', '\xFF\xD8\xFF'],
  ['.png', '\x89PNG'],
  ['.gif', 'GIF8'],
  ['.webp', 'WEBP'],
  ['.avif', 'ftypavif'],
] as const;

/** Follows an export's links. A page is known by its id, wherever its file has been moved. */
export class Addresses {
  /** By their composed spelling, since macOS may store accents apart. */
  private readonly files: Map<string, string>;
  private places: Map<string, string> | undefined;

  constructor(
    private readonly folder: Folder,
    private readonly tree: PageTree,
    private readonly site: SourceSite,
  ) {
    this.files = new Map(tree.files.map((path) => [path.normalize(), path]));
  }

  resolve(href: string, from: string): Destination {
    const { origin } = this.site;
    const isOwn = origin && href.startsWith(`${origin}/`);
    const online = this.pageOnline(isOwn ? `https://notion.so${href.slice(origin.length)}` : href);
    if (online) return online;
    const { path: written, suffix } = splitAddress(href);
    if (written === '' || isExternal(href)) return { kind: 'unchanged' };

    // Notion leaves a # or a % in a file's name as it is.
    for (const [spelling, rest] of [
      [written, suffix],
      [href, ''],
    ] as const) {
      const path =
        this.fileAt(decodePath(spelling), from) ??
        this.fileAt(spelling.replaceAll('%20', ' '), from) ??
        this.fileAt(spelling, from);
      const id = formatOf(spelling) && readFileName(decodePath(spelling)).id;
      const page = this.tree.byPath.get(path ?? '') ?? this.tree.byId.get(id ?? '');
      if (page) return toPage(page, rest);
      if (path !== undefined) return this.describeFile(path, rest);
    }
    const inWorkspace = href.startsWith('/') ? this.pageOnline(`https://notion.so${href}`) : undefined;
    return inWorkspace ?? { kind: 'missing', wanted: `/${cleanName(readFileName(decodePath(written)).title)}` };
  }

  private pageOnline(url: string): Destination | undefined {
    const online = readNotionUrl(url);
    const page = online && this.tree.byId.get(online.id);
    return page && toPage(page, online.fragment);
  }

  describeFile(path: string, suffix = ''): Destination {
    const place = (this.places ??= this.placeFiles()).get(path);
    return { kind: 'file', path, suffix, staticPath: place && place + this.missingExtension(path) };
  }

  /** A cover photo is saved with none, and no host would serve it as a picture. */
  private missingExtension(path: string): string {
    if (posix.extname(path) !== '') return '';
    const head = this.folder.readBytes(path).toString('latin1', 0, 12);
    return PICTURES.find(([, signature]) => head.includes(signature))?.[0] ?? '';
  }

  private fileAt(path: string, from: string): string | undefined {
    return this.files.get(
      posix.join(path.startsWith('/') ? this.tree.top : posix.dirname(from), path.replace(/^\/+/, '')).normalize(),
    );
  }

  /** Each file goes under the address of its page, so that no id stays in its path. */
  private placeFiles(): Map<string, string> {
    const routes = new Map(this.site.pages.map(({ path, route }) => [path, route]));
    const taken = new DistinctPaths();
    const place = (path: string): string => {
      const extension = posix.extname(path).toLowerCase();
      const route = routes.get(this.tree.ownerOf(path)?.path ?? '') ?? '';
      const stem = posix.join('assets', route, cleanName(readFileName(path).title));
      // The extension leads, so that a number for a namesake comes before it in the end.
      return taken.take(`${extension}/${stem}`).slice(extension.length + 1) + extension;
    };
    return new Map(this.tree.files.filter((path) => !routes.has(path)).map((path) => [path, place(path)]));
  }
}

/** A fragment names a block by its id, which only an HTML export has, and there with dashes. */
function toPage({ path }: ExportedPage, suffix: string): Destination {
  const fragment = /#.*/.exec(suffix)?.[0] ?? '';
  const block = /^#(\w{8})-?(\w{4})-?(\w{4})-?(\w{4})-?([\da-f]{12})$/.exec(fragment);
  if (!block) return { kind: 'page', path, suffix: fragment };
  return { kind: 'page', path, suffix: formatOf(path) === 'html' ? `#${block.slice(1).join('-')}` : '' };
}
