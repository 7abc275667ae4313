import { posix } from 'node:path';
import { listOf, recordOf } from '../../../base/lists';
import type { Folder } from '../../../files/folder';
import { messageOf } from '../../../model/errors';
import { sourceFinding, type Finding } from '../../../model/finding';
import type { Branding, SourceRedirect } from '../../../model/site';
import { isExternal } from '../../../rules/address';
import { textOf } from '../../../script/values';

export type Json = Record<string, unknown>;

export const CONFIG_NAMES = ['docs.json', 'mint.json'];
const SUBFOLDERS = ['docs', 'website'];

export function findConfig(folder: Folder, dirs = ['.', ...SUBFOLDERS]): string | undefined {
  return dirs.flatMap((dir) => CONFIG_NAMES.map((name) => posix.join(dir, name))).find((path) => folder.isFile(path));
}

export interface Config {
  path: string;
  /** The folder that the site is served from. */
  root: string;
  /** With each `$ref` followed. */
  data: Json;
  findings: Finding[];
}

export function readConfig(folder: Folder): Config {
  const findings: Finding[] = [];
  const read = (file: string, within: string[]): unknown => {
    try {
      if (within.includes(file)) throw new Error('Its $ref leads back to itself');
      return JSON.parse(folder.readText(file).replace(/^\uFEFF/, ''), (_key, value: unknown) => {
        const { $ref, ...beside } = recordOf(value);
        if (typeof $ref !== 'string') return value;
        const referred = read(posix.join(posix.dirname(file), $ref), [...within, file]);
        return Array.isArray(referred) || typeof referred !== 'object' ? referred : { ...referred, ...beside };
      });
    } catch (error) {
      const message = `${file} cannot be read, so its navigation and redirects are left out. ${messageOf(error)}`;
      findings.push(sourceFinding({ file }, 'site-config', 'error', message));
      return undefined;
    }
  };
  const path = findConfig(folder) ?? 'docs.json';
  return { path, root: posix.dirname(path), data: recordOf(read(path, [])), findings };
}

export function redirectsOf({ data }: Config): SourceRedirect[] {
  return listOf(data.redirects)
    .map(recordOf)
    .flatMap(({ source, destination }) => {
      const [from, to] = [source, destination].map(textOf).map((path) => path && rooted(path));
      return from && to ? [{ from, to }] : [];
    });
}

export const rooted = (href: string): string => (isExternal(href) || href.startsWith('/') ? href : `/${href}`);

export function brandingOf({ data, root }: Config, folder: Folder): Branding {
  const file = (value: unknown, theme: string): string | undefined => {
    const path = textOf(value) ?? textOf(recordOf(value)[theme]);
    return path === undefined || isExternal(path) ? path : posix.join(root, path);
  };
  const [navbar, colors] = [recordOf(data.navbar), recordOf(data.colors)];
  const everywhere = Object.values(recordOf(recordOf(data.navigation).global)).flatMap(listOf);
  const outside = [...listOf(data.anchors), ...listOf(data.tabs)].filter((it) =>
    isExternal(textOf(recordOf(it).url) ?? ''),
  );
  const links = [...listOf(navbar.links), navbar.primary, ...listOf(data.topbarLinks), data.topbarCtaButton];
  const [light, primary] = [file(data.logo, 'light'), textOf(colors.primary)];
  return {
    name: textOf(data.name) ?? posix.basename(folder.root),
    description: textOf(data.description),
    logo: light === undefined ? undefined : { light, dark: file(data.logo, 'dark') },
    favicon: file(data.favicon, 'light'),
    colors: primary === undefined ? undefined : { primary, light: textOf(colors.light), dark: textOf(colors.dark) },
    navbarLinks: [...links, ...everywhere, ...outside].map(recordOf).flatMap((link) => {
      const label = textOf(link.label ?? link.name ?? link.anchor ?? link.tab ?? link.dropdown ?? link.type);
      const href = textOf(link.href ?? link.url);
      return label && href ? [{ label, href: rooted(href) }] : [];
    }),
  };
}
