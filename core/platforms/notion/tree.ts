import { posix } from 'node:path';
import { decodeHTML } from 'entities';
import { commonFolder } from '../../base/paths';
import { oneLine } from '../../base/words';
import type { Folder } from '../../files/folder';
import { readFrontmatter } from '../../markdown/frontmatter';
import { sourceFinding, type Finding } from '../../model/finding';
import { readRows } from './csv';
import { isForeign } from './find';
import { formatOf, readFileName, readFolderName } from './names';

const BUILT_COPY = /(^|\/)(dist|build|out|public)\//;
const ANY_ID = /(?<=%20|[ /(])[\da-f]{32}(?=[._])/g;

export interface ExportedPage {
  path: string;
  id?: string;
  title: string;
  /** A database's properties. */
  columns?: string[];
  parent?: ExportedPage;
  children: ExportedPage[];
  /** The place of each id that the page links to, or of each title that the database lists. */
  order: Map<string, number>;
}

/** The pages of an export, nested and ordered as they were in Notion. */
export class PageTree {
  readonly roots: ExportedPage[] = [];
  readonly byPath = new Map<string, ExportedPage>();
  readonly byId = new Map<string, ExportedPage>();
  readonly findings: Finding[] = [];
  /** Every file, page or not. */
  readonly files: string[];
  /** The folder that holds all the pages, with a last slash, or else empty. */
  readonly top: string;
  private readonly byFolder = new Map<string, ExportedPage>();

  constructor(private readonly folder: Folder) {
    this.files = folder.walk('.', (path) => isForeign(folder, path));
    const exported = this.withoutTwins(this.files.filter((path) => formatOf(path) && readFileName(path).id));
    this.top = commonFolder(exported);
    const renamed = this.files.filter((path) => path.startsWith(this.top) && this.isRenamedPage(path));
    for (const path of [...exported, ...renamed].sort()) this.add(this.read(path));
    for (const page of this.byPath.values()) {
      page.parent = this.ownerOf(page.path);
      (page.parent?.children ?? this.roots).push(page);
    }
    const byTitle = new Intl.Collator('en', { numeric: true }).compare;
    this.roots.sort((a, b) => byTitle(a.title, b.title));
    for (const { children, order } of this.byPath.values()) {
      const place = ({ id = '', title }: ExportedPage): number => order.get(id) ?? order.get(title) ?? order.size;
      children.sort((a, b) => place(a) - place(b) || byTitle(a.title, b.title));
    }
  }

  /** The page whose folder a file is in. */
  ownerOf(path: string): ExportedPage | undefined {
    for (let at = posix.dirname(path); at !== '.'; at = posix.dirname(at)) {
      const owner = this.byFolder.get(at);
      if (owner) return owner;
    }
    return undefined;
  }

  /** A folder has its page's whole name in older exports. Newer ones leave the id out, or keep just its ends. */
  private add(page: ExportedPage): void {
    const { path, id } = page;
    this.byPath.set(path, page);
    if (id && (!this.byId.has(id) || formatOf(path) !== 'csv')) this.byId.set(id, page);
    const { dir, name } = posix.parse(path);
    const { title } = readFolderName(name);
    const names = id ? [name.replace(/_all$/, ''), `${title} ${id.slice(0, 4)}-${id.slice(-4)}`, title] : [name];
    const own = names.map((each) => posix.join(dir, each)).find((each) => this.folder.isFolder(each));
    if (own !== undefined && (!this.byFolder.has(own) || page.columns)) this.byFolder.set(own, page);
  }

  /** One file for each page. A database comes as its view, and again as `_all`, with every row and property. */
  private withoutTwins(paths: string[]): string[] {
    const rank = (path: string): number =>
      (BUILT_COPY.test(path) ? 4 : 0) + (formatOf(path) !== 'csv' ? 0 : readFileName(path).allRows ? 1 : 2);
    const kept = new Map<string | undefined, string[]>();
    for (const path of paths.toSorted((a, b) => rank(a) - rank(b))) {
      const { id } = readFileName(path);
      const others = kept.get(id) ?? [];
      // A database's Markdown file holds its description, and not its rows.
      const twin = others.find((other) => formatOf(other) !== 'md' || formatOf(path) !== 'csv');
      if (twin === undefined) kept.set(id, [...others, path]);
      else {
        const more = readFileName(twin).allRows ? ', which also has the rows and properties that the view hid' : '';
        const message = `This is the same Notion page as ${twin}${more}. Only that file is migrated.`;
        this.findings.push(sourceFinding({ file: path }, 'twin-page', 'info', message));
      }
    }
    return [...kept.values()].flat();
  }

  private isRenamedPage(path: string): boolean {
    const format = formatOf(path);
    if (!format || format === 'csv' || readFileName(path).id) return false;
    return format === 'md' || this.folder.textOrEmpty(path).includes('class="page-body"');
  }

  private read(path: string): ExportedPage {
    const text = this.folder.textOrEmpty(path);
    const { id, title } = readFileName(path);
    const rows = formatOf(path) === 'csv' ? readRows(text) : undefined;
    const named = rows ? rows.slice(1).map(({ cells }) => cells[0] ?? '') : (text.match(ANY_ID) ?? []);
    const order = new Map([...new Set(named)].map((name, index) => [name, index]));
    return { path, id, title: (!rows && titleIn(path, text)) || title, columns: rows?.[0]?.cells, children: [], order };
  }
}

/** Notion writes it at the very start, so the page need not be parsed. */
function titleIn(path: string, text: string): string | undefined {
  if (formatOf(path) === 'html')
    return oneLine(decodeHTML(/<(?:title|h1 class="page-title"[^>]*)>([^<]*)</.exec(text)?.[1] ?? ''));
  const { data, end = 0 } = readFrontmatter(text) ?? {};
  if (typeof data?.title === 'string') return data.title;
  const heading = /^\s*# (.+)/.exec(text.slice(end))?.[1];
  return heading?.replace(/\[([^[\]]*)\]\([^()]*\)|\*\*|`/g, '$1').trim();
}
