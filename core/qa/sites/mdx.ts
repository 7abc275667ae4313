import type { Folder } from '../../files/folder';
import { tryStatements } from '../../markdown/javascript';
import { exportedNames } from '../../markdown/page-code';
import type { ComponentSpec } from '../../model/constructs';
import { anchorsIn, compile } from '../../platforms/mdx/compile';
import { COMPONENTS_FILE } from '../../platforms/mdx/components-file';
import { NAVIGATION_FILE } from '../../platforms/mdx/site-files';
import { syntax } from '../../platforms/mdx/syntax';
import { readOrNothing } from '../site';
import type { Platform, SiteFiles, SiteModel } from '../types';
import { readNavigationJson } from './docs-json';
import { routedSite } from './mintlify';

export const isMdxSite = (folder: Folder): boolean => folder.isFile(COMPONENTS_FILE) && folder.isFile(NAVIGATION_FILE);

/** A site of portable MDX. Its pages may use whatever its components file exports. */
export function mdxSite(files: SiteFiles): SiteModel {
  const statements = tryStatements(readOrNothing(files, COMPONENTS_FILE) ?? '', 0);
  const added = (Array.isArray(statements) ? statements : [])
    .flatMap(exportedNames)
    .filter((name) => /^[A-Z]/.test(name));
  const components = new Map<string, ComponentSpec>([
    ...added.map((name) => [name, { props: [] }] as const),
    ...syntax.components,
  ]);
  const platform: Platform = {
    name: 'mdx',
    label: syntax.label,
    syntax: { ...syntax, components },
    firstRepeat: 1,
    dialect: () => ({ syntax: 'mdx', math: false, indentedCode: false }),
    compile,
    anchorsOf: ({ text }) => (compile(text).tree ? [...anchorsIn(text)] : undefined),
  };
  return routedSite(files, platform, readNavigationJson);
}
