// A site as one platform serves it: how its pages are read, and where their addresses lead.
import { slug } from 'github-slugger';
import { pathFrom, withoutMarkdownExtension } from '../base/paths';
import type { Folder } from '../files/folder';
import { STRICT_MDX, type Dialect } from '../markdown/dialect';
import { writtenId, type Document } from '../markdown/document';
import { rangeOf } from '../markdown/parse';
import { plainTextOf } from '../markdown/plain-text';
import type { TargetSyntax } from '../model/constructs';
import type { Unit } from '../model/unit';
import { decodePath, isExternal, splitAddress } from '../rules/address';
import type { PreviewSyntax } from '../rules/preview-syntax';
import type { OpenedSource, Usage } from '../rules/source';
import type { OutputFault } from '../rules/target';

export type LinkTarget = { page: string } | { file: string } | { url: string };

export interface PreviewedPlatform {
  label: string;
  preview: PreviewSyntax;
  /** Set where Galley knows which tags the platform drops. */
  syntax?: TargetSyntax;
  dialect(path: string, text: string): Dialect;
  faultIn?(text: string): OutputFault | undefined;
  headingIds(document: Document): (string | undefined)[];
  /** `path` is the file that holds the address, and `page` the id of the page that shows it. */
  resolve(href: string, usage: Usage, path: string, page: string): LinkTarget | undefined;
  resolveImport(specifier: string, path: string): string | undefined;
}

const routeOf = (path: string): string => withoutMarkdownExtension(path).replace(/(^|\/)index$|\/$/, '');

/** For a site whose addresses are the paths of its files. */
function byFilePath(
  units: readonly Unit[],
  pathOf: (unit: Unit) => string,
): Pick<PreviewedPlatform, 'resolve' | 'resolveImport'> {
  const pages = new Map(units.filter(({ kind }) => kind === 'page').map((unit) => [routeOf(pathOf(unit)), unit]));
  const paths = new Map(units.map((unit) => [unit.sourcePath, pathOf(unit)]));
  return {
    // A snippet is pasted into its page, so its addresses start from there.
    resolve(href, usage, from, page) {
      if (isExternal(href)) return undefined;
      const path = pathFrom(decodePath(splitAddress(href).path), paths.get(page) ?? from);
      const unit = usage === 'link' ? pages.get(routeOf(path.replace(/^\.\/?$/, ''))) : undefined;
      return unit ? { page: unit.sourcePath } : { file: path };
    },
    resolveImport: (specifier, from) => (/^[./]/.test(specifier) ? pathFrom(specifier, from) : undefined),
  };
}

function idsBy(idOf: (words: string, depth: number) => string | undefined): PreviewedPlatform['headingIds'] {
  return (document) =>
    document.headings.map((heading) => {
      const range = rangeOf(heading);
      return writtenId(document, range) ?? idOf(plainTextOf(document, range), heading.depth);
    });
}

export function targetPlatform(
  { syntax, preview, faultIn }: Required<Pick<PreviewedPlatform, 'syntax' | 'preview' | 'faultIn'>>,
  units: readonly Unit[],
  pathOf: (unit: Unit) => string,
): PreviewedPlatform {
  return {
    label: syntax.label,
    preview,
    syntax,
    faultIn,
    dialect: () => STRICT_MDX,
    headingIds: idsBy(syntax.headingId),
    ...byFilePath(units, pathOf),
  };
}

export function markdownPlatform(units: readonly Unit[]): PreviewedPlatform {
  const commonMark: Dialect = { syntax: 'commonmark', math: false, indentedCode: true };
  return {
    label: 'Markdown',
    preview: {},
    dialect: (path) => (/\.mdx$/i.test(path) ? STRICT_MDX : commonMark),
    headingIds: idsBy((words) => slug(words)),
    ...byFilePath(units, ({ sourcePath }) => sourcePath),
  };
}

export function sourcePlatform(label: string, source: OpenedSource, folder: Folder): PreviewedPlatform {
  const pages = new Map(source.site.pages.map((page) => [page.path, page]));
  const { origin } = source.site;
  return {
    label,
    preview: source.preview ?? {},
    dialect: (path, text) => source.dialect(path, text),
    headingIds: (document) => source.headingIds(document),
    resolve(href, usage, path, page) {
      const found = source.resolve(href, usage, { path, page: pages.get(page) });
      if (found.kind === 'page') return { page: found.path };
      if (found.kind === 'file') return { file: found.path };
      if (found.kind === 'old-site') return origin ? { url: origin + found.url + found.suffix } : undefined;
      const file = pathFrom(decodePath(splitAddress(href).path), path);
      return found.kind === 'unchanged' && !isExternal(href) && folder.isFile(file) ? { file } : undefined;
    },
    resolveImport: (specifier, path) => source.resolveImport?.(specifier, path) ?? pathFrom(specifier, path),
  };
}
