import { basename, posix } from 'node:path';
import type { Branding } from '../../../model/site';
import { optionsOf, type DocusaurusConfig } from './config';
import { firstFile } from './find';
import { type SiteReader } from './reading';
import { listOf, objectOf, textOf } from '../../../script/values';
import { isExternal } from '../../../rules/address';

export function readBranding(
  reading: SiteReader,
  config: DocusaurusConfig,
  staticDirs: string[],
): Omit<Branding, 'navbarLinks'> {
  const { folder } = reading;
  const navbar = objectOf(config.themeConfig.navbar);
  const locate = (address: string | undefined): string | undefined => {
    if (!address || isExternal(address)) return address;
    const paths = [address, address.replace(config.baseUrl, '')];
    return staticDirs.flatMap((dir) => paths.map((path) => posix.join(dir, path))).find((path) => folder.isFile(path));
  };
  const logo = objectOf(navbar.logo);
  const light = locate(textOf(logo.src));
  return {
    name: reading.text(config.values.title, "the site's title") || textOf(navbar.title) || basename(folder.root),
    description: textOf(config.values.tagline) || undefined,
    logo: light ? { light, dark: locate(textOf(logo.srcDark)) } : undefined,
    favicon: locate(textOf(config.values.favicon)),
    colors: readColors(reading, config),
  };
}

function readColors(reading: SiteReader, config: DocusaurusConfig): Branding['colors'] {
  const files = optionsOf(config, 'theme-classic').flatMap(({ customCss }) => [customCss, ...listOf(customCss)]);
  const css = files.map((file) => (typeof file === 'string' ? readStyles(reading, reading.path(file)) : '')).join('\n');
  const [light, dark] = [new Map<string, string>(), new Map<string, string>()];
  const selectors: string[] = [];
  for (const piece of css.split(/(?<=[{};])/)) {
    const [, name, value] = /^\s*(--[\w-]+|\$[\w-]+)\s*:([^;}!]+)/.exec(piece) ?? [];
    const selector = selectors.join(' ');
    const isGlobal = selector === '' || /:root|html|body|data-theme/.test(selector);
    const isDark = /dark/.test(selector.replace(/:not\([^()]*\)/g, ''));
    if (name && value && isGlobal) (isDark ? dark : light).set(name, value.trim());
    if (piece.endsWith('{')) selectors.push(piece);
    else if (piece.endsWith('}')) selectors.pop();
  }
  const primary = colorOf(light);
  // `light` is the colour shown on a dark background.
  return primary ? { primary, light: colorOf(new Map([...light, ...dark])), dark: primary } : undefined;
}

function readStyles(reading: SiteReader, file: string, seen = new Set<string>()): string {
  if (seen.has(file)) return '';
  seen.add(file);
  return reading.folder
    .textOrEmpty(file)
    .replace(/\/\*[^]*?(\*\/|$)/g, '')
    .replace(/(^|[ \t;])\/\/.*/gm, '$1')
    .replace(/#\{(\$[\w-]+)\}/g, '$1')
    .replace(/@(?:import|use|forward)\s+(?:url\()?["']([^"']+)["'][^;]*;/g, (_, path: string) =>
      readStyles(reading, styleFile(reading, posix.join(posix.dirname(file), path)), seen),
    );
}

/** Sass lets an import leave out the extension and the `_` that starts a partial's name. */
function styleFile({ folder }: SiteReader, path: string): string {
  const name = posix.basename(path);
  return (
    firstFile(folder, posix.dirname(path), [name, `${name}.scss`, `_${name}.scss`, `_${name}`, `${name}.css`]) ?? path
  );
}

function colorOf(variables: Map<string, string>): string | undefined {
  let value = variables.get('--ifm-color-primary') ?? '';
  for (let pass = 0; pass < 5 && value.length < 200; pass++) {
    value = value.replace(
      /var\(\s*(--[\w-]+)[^()]*\)|(\$[\w-]+)/g,
      (_, css?: string, sass?: string) => variables.get(css ?? sass ?? '') ?? '',
    );
  }
  if (/^#[\da-f]{3}$/i.test(value)) return value.replace(/[\da-f]/gi, '$&$&');
  if (/^#[\da-f]{6}([\da-f]{2})?$/i.test(value)) return value.slice(0, 7);
  const [a, b, c] = value.match(/[\d.]+/g)?.map(Number) ?? [];
  if (a === undefined || b === undefined || c === undefined || !/^(rgb|hsl)/.test(value)) return undefined;
  const channels = value.startsWith('rgb') ? [a, b, c] : hslToRgb(a, b / 100, c / 100);
  return `#${channels.map((channel) => Math.min(255, Math.round(channel)).toString(16).padStart(2, '0')).join('')}`;
}

function hslToRgb(hue: number, saturation: number, lightness: number): number[] {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  return [0, 8, 4].map((offset) => {
    const sector = (offset + hue / 30) % 12;
    return 255 * (lightness - reach * Math.max(-1, Math.min(sector - 3, 9 - sector, 1)));
  });
}
