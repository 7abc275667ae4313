import { posix } from 'node:path';
import { slug } from 'github-slugger';
import type { Folder } from '../../files/folder';
import { escapeDestination } from '../../markdown/escape';
import { UserError } from '../../model/errors';
import { REFERENCE_TARGETS, type ReferenceOptions } from '../../model/generators';
import { configFileIn } from '../../platforms/docusaurus/site/find';
import { COMPONENTS_FILE } from '../../platforms/mdx/components-file';
import { NAVIGATION_FILE } from '../../platforms/mdx/site-files';
import { headingSlug } from '../../platforms/mintlify/headings';
import { REGION } from './stale';

type ReferenceTarget = (typeof REFERENCE_TARGETS)[number];

/** Where the reference goes, and how its platform writes things. Paths are from the opened folder. */
export interface Site {
  target: ReferenceTarget;
  root: string;
  /** The folder of the reference's pages. */
  pages: string;
  isNew: boolean;
  hrefOf(page: string): string;
  idOf(heading: string): string;
  warning(text: string): string;
}

const USUAL_ROOTS = ['.', 'docs', 'mintlify', 'mdx', 'website', 'site', 'documentation'];

/** The reference joins the site that holds `out`, or the repository's own site. With neither it is a new site. */
export function findSite(folder: Folder, { out, target: asked }: ReferenceOptions): Site {
  const wanted = out === undefined ? undefined : posix.normalize(out).replace(/\/$/, '');
  if (wanted !== undefined && folder.isFile(wanted)) {
    throw new UserError(`${wanted} is a file. A reference needs a folder: name one with --out.`);
  }
  const spares = ['api-docs', ...REFERENCE_TARGETS.map((name) => `api-docs-${name}`)];
  const targetAt = (dir: string): ReferenceTarget | undefined =>
    (asked ? [asked] : REFERENCE_TARGETS).find((name) => holdsSite(folder, dir, name));
  const found = (wanted === undefined ? [...USUAL_ROOTS, ...spares] : ancestors(wanted)).find(targetAt);
  const target = (found && targetAt(found)) || asked || 'mintlify';
  const pagesIn = (dir: string): string =>
    posix.join(target === 'docusaurus' ? docsFolderOf(folder, dir) : dir, 'reference');
  const isFree = (dir: string): boolean => !folder.kindOf(dir) || isBegun(folder, dir, pagesIn(dir));
  const root = found ?? wanted ?? ['docs', 'api-docs'].find(isFree) ?? `api-docs-${target}`;
  const usual = pagesIn(root);
  const pages = wanted === undefined || wanted === root ? usual : wanted;
  const syntax = syntaxOf(target, posix.relative(`/${root}`, `/${pages}`));
  return { target, root, pages, isNew: found === undefined, ...syntax };
}

/** Some pages of a new site may have been committed before its configuration. */
function isBegun(folder: Folder, dir: string, pages: string): boolean {
  const isGenerated = (path: string): boolean => folder.readBytes(path).includes(`galley:begin ${REGION}`);
  return !REFERENCE_TARGETS.some((name) => holdsSite(folder, dir, name)) && folder.walk(pages).some(isGenerated);
}

/** Many Docusaurus sites lie in `website/`, and read the `docs/` beside it. */
function docsFolderOf(folder: Folder, root: string): string {
  const config = configFileIn(folder, root);
  const isBeside =
    root !== '.' && config !== undefined && /path:\s*['"]\.\.\/docs\/?['"]/.test(folder.readText(config));
  return posix.join(root, isBeside ? '../docs' : 'docs');
}

function ancestors(dir: string): string[] {
  return dir === posix.dirname(dir) ? [dir] : [dir, ...ancestors(posix.dirname(dir))];
}

function holdsSite(folder: Folder, dir: string, target: ReferenceTarget): boolean {
  if (target === 'docusaurus') return configFileIn(folder, dir) !== undefined;
  const names = target === 'mdx' ? [COMPONENTS_FILE, NAVIGATION_FILE] : ['docs.json'];
  return names.every((name) => folder.isFile(posix.join(dir, name)));
}

function syntaxOf(target: ReferenceTarget, base: string): Pick<Site, 'hrefOf' | 'idOf' | 'warning'> {
  const hrefOf = (page: string): string => escapeDestination(`/${base}/${page}`);
  const idOf = (heading: string): string => slug(heading);
  if (target === 'mintlify')
    return { hrefOf, idOf: headingSlug, warning: (text) => `<Warning>\n  ${text}\n</Warning>` };
  if (target === 'mdx') return { hrefOf, idOf, warning: (text) => `> ${text}` };
  // A link to a file holds whatever the site's base paths are.
  return { hrefOf: (page) => `./${page}.mdx`, idOf, warning: (text) => `:::warning\n\n${text}\n\n:::` };
}
