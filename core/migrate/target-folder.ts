import { posix } from 'node:path';
import { groupBy } from '../base/lists';
import { isMarkdownFile, withoutExtension } from '../base/paths';
import type { Folder } from '../files/folder';
import { readFrontmatter } from '../markdown/frontmatter';
import { attempt } from '../model/errors';
import type { TargetImport } from '../rules/page';

const COMPONENTS_DIR = 'snippets/components/';
const NAMED_EXPORT = /^export\s+(?:const|function)\s+([A-Z]\w*)/gm;

export const slugKey = (slug: string): string => slug.replace(/^\/+|\/+$/g, '');
/** What a partial and a snippet made from it have in common. */
export const snippetKey = (path: string): string =>
  posix.basename(withoutExtension(path)).replace(/^_+/, '').toLowerCase();

const isSnippet = (path: string): boolean => /^snippets\/|(^|\/)_snippets\//.test(path);

/** What a team already has in the target. Files that Galley created there are not theirs. */
export class TargetFolder {
  readonly pagesBySlug: ReadonlyMap<string, string[]>;
  readonly pagesByStem: ReadonlyMap<string, string[]>;
  readonly snippetsByName: ReadonlyMap<string, string[]>;
  readonly components = new Map<string, TargetImport>();
  private readonly files: Set<string>;

  constructor(
    private readonly folder: Folder,
    createdByGalley: (path: string) => boolean,
  ) {
    const paths = folder
      .walk('.', (path) => posix.basename(path).startsWith('.'))
      .filter((path) => !createdByGalley(path));
    this.files = new Set(paths);
    const pages = paths.filter((path) => isMarkdownFile(path) && !isSnippet(path));
    this.pagesByStem = groupBy(pages, withoutExtension);
    this.pagesBySlug = groupBy(pages, (path) => {
      const slug = readFrontmatter(this.text(path) ?? '')?.data.slug;
      return typeof slug === 'string' ? slugKey(slug) : undefined;
    });
    const snippets = paths.filter(
      (path) => isMarkdownFile(path) && isSnippet(path) && !path.startsWith(COMPONENTS_DIR),
    );
    this.snippetsByName = groupBy(snippets, snippetKey);
    for (const path of paths.filter((each) => each.startsWith(COMPONENTS_DIR))) {
      const name = posix.basename(withoutExtension(path).replace(/\/index$/, ''));
      for (const found of this.exportsOf(path, name))
        if (!this.components.has(found.name)) this.components.set(found.name, found);
    }
  }

  has(path: string): boolean {
    return this.files.has(path);
  }

  hasFolder(name: string): boolean {
    return [...this.files].some((path) => path.startsWith(`${name}/`));
  }

  /** The text of one of the team's files. */
  text(path: string): string | undefined {
    return this.has(path) ? attempt(() => this.folder.readText(path)) : undefined;
  }

  /** What a page can import from a file. Markdown with no exports is itself a component, of any name. */
  exportsOf(path: string, defaultName: string): TargetImport[] {
    const text = /\.(mdx?|[jt]sx)$/.test(path) ? this.text(path) : undefined;
    if (text === undefined) return [];
    const named = [...text.matchAll(NAMED_EXPORT)].map(({ 1: name = '' }) => ({
      name,
      path: `/${path}`,
      isDefault: false,
    }));
    const isUsable = /^[A-Z]\w*$/.test(defaultName) && (isMarkdownFile(path) || /^export default\b/m.test(text));
    return named.length === 0 && isUsable ? [{ name: defaultName, path: `/${path}`, isDefault: true }] : named;
  }
}
