import { posix } from 'node:path';
import {
  Callable,
  dict,
  isDict,
  listOf,
  objectOf,
  textOf,
  Unknown,
  type Dict,
  type Value,
} from '../../../script/values';
import { configFileIn, firstFile, sidebarsFileIn } from './find';
import { FIRST_VERSION_CONFIG, fromFirstVersion } from './first-version';
import type { SiteReader } from './reading';
import { joinUrl } from './urls';

export interface Locale {
  code: string;
  isDefault: boolean;
  baseUrl: string;
  /** The folder of its translations. */
  dir: string;
}

export interface Plugin {
  /** Such as `content-docs`: the package's name less its scope and `plugin-`. */
  kind: string;
  options: Dict;
}

export interface DocusaurusConfig {
  /** Where findings about the config go. */
  file: string;
  values: Dict;
  themeConfig: Dict;
  baseUrl: string;
  trailingSlash?: boolean;
  /** The default comes first. */
  locales: Locale[];
  plugins: Plugin[];
}

const PRESET_PARTS = { docs: 'content-docs', blog: 'content-blog', pages: 'content-pages', theme: 'theme-classic' };
const KNOWN_KIND = /(content-docs|content-blog|content-pages|client-redirects|theme-classic)/;

export function readConfig(reading: SiteReader): DocusaurusConfig {
  const { folder, siteDir } = reading;
  const file = configFileIn(folder, siteDir) ?? firstFile(folder, siteDir, [FIRST_VERSION_CONFIG]);
  const loaded = file ? loadConfig(reading, file) : dict();
  const values = file?.endsWith(FIRST_VERSION_CONFIG) ? fromFirstVersion(reading, file, loaded) : loaded;
  const baseUrl = joinUrl(reading.text(values.baseUrl, '`baseUrl`') ?? '/', '/');
  const trailingSlash = reading.known(values.trailingSlash, '`trailingSlash`');
  const plugins = readPlugins(reading, values);
  if (!plugins.some(({ kind }) => kind === 'content-docs')) plugins.push(defaultDocsPlugin(reading));
  return {
    file: file ?? reading.siteDir,
    values,
    themeConfig: objectOf(reading.known(values.themeConfig, '`themeConfig`')),
    baseUrl,
    trailingSlash: typeof trailingSlash === 'boolean' ? trailingSlash : undefined,
    locales: readLocales(reading, reading.object(values.i18n, '`i18n`'), baseUrl),
    plugins,
  };
}

export function optionsOf(config: DocusaurusConfig, kind: string): Dict[] {
  return config.plugins.filter((plugin) => plugin.kind === kind).map(({ options }) => options);
}

function loadConfig(reading: SiteReader, file: string): Dict {
  let config = reading.scripts.load(file);
  if (config instanceof Callable) [config] = reading.scripts.callEach(config, [[]]);
  reading.known(config, "the site's config");
  // A package that wraps a config mostly adds to it, so what it was given is the best guess.
  while (config instanceof Unknown) config = config.args[0];
  return reading.object(config, "the site's config");
}

function readPlugins(reading: SiteReader, config: Dict): Plugin[] {
  const plugins: Plugin[] = [];
  const add = (kind: string, options: Value): void => {
    plugins.push({ kind, options: reading.object(options, `the options of ${kind}`) });
  };
  for (const [name, options] of reading.list(config.presets, '`presets`').map(splitEntry)) {
    const preset = objectOf(options);
    if (!/classic|docusaurus-preset-openapi/.test(name) && preset.docs === undefined) continue;
    reading.object(options, 'the options of the preset');
    for (const [key, kind] of Object.entries(PRESET_PARTS)) {
      if (preset[key] !== false) add(kind, key === 'docs' ? preset[key] : dict({ ...objectOf(preset[key]) }));
    }
  }
  for (const entry of [...listOf(reading.known(config.plugins, '`plugins`')), ...listOf(config.themes)]) {
    // A plugin that a package exports is no docs instance, but a list that something computes may hold one.
    if (entry instanceof Unknown && !entry.packageName) reading.known(entry, 'part of `plugins`');
    const [name, options] = splitEntry(entry);
    const wrapsDocs = isDict(options) && 'sidebarPath' in options && 'path' in options;
    const kind = KNOWN_KIND.exec(name)?.[1] ?? (wrapsDocs ? 'content-docs' : undefined);
    if (kind) add(kind, options);
  }
  return plugins;
}

/** The name and options of a plugin, which is listed alone or as a pair. */
export function splitEntry(entry: Value): [name: string, options: Value] {
  const [listed, options] = Array.isArray(entry) ? entry : [entry];
  const plugin = isDict(listed) ? listed.default : listed;
  if (plugin instanceof Unknown) return [plugin.packageName ?? '', options];
  return [plugin instanceof Callable ? plugin.name : (textOf(plugin) ?? ''), options];
}

function defaultDocsPlugin({ folder, siteDir }: SiteReader): Plugin {
  const places = siteDir === '.' ? ['docs'] : ['docs', '../docs'];
  const path = places.find((place) => folder.isFolder(posix.join(siteDir, place))) ?? '.';
  const sidebars = sidebarsFileIn(folder, siteDir);
  return { kind: 'content-docs', options: dict({ path, sidebarPath: sidebars && folder.absolute(sidebars) }) };
}

function readLocales(reading: SiteReader, i18n: Dict, siteBase: string): Locale[] {
  const defaultCode = reading.text(i18n.defaultLocale, 'the default locale') ?? 'en';
  const codes = new Set([defaultCode, ...(reading.texts(i18n.locales, 'the list of locales') ?? [])]);
  const root = reading.text(i18n.path, 'the folder of translations') ?? 'i18n';
  return [...codes].map((code) => {
    const own = objectOf(objectOf(i18n.localeConfigs)[code]);
    const isDefault = code === defaultCode;
    // A locale on a domain of its own still needs a prefix in one site.
    const ownBase = own.url === undefined ? textOf(own.baseUrl) : undefined;
    const baseUrl = joinUrl(ownBase ?? (isDefault ? siteBase : siteBase + code), '/');
    return { code, isDefault, baseUrl, dir: posix.join(reading.path(root), textOf(own.path) ?? code) };
  });
}
