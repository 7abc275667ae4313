import { uniqueBy } from '../../../base/lists';
import type { Folder } from '../../../files/folder';
import type { SourceRedirect } from '../../../model/site';
import { textOf } from '../../../script/values';
import type { DocusaurusSite } from '../site-types';
import { readBranding } from './branding';
import { optionsOf, readConfig } from './config';
import { listVersionFiles } from './docs';
import { Edition, type SiteIndex } from './edition';
import { findDocusaurusSite } from './find';
import { clearOfPages, readHostRedirects } from './host-redirects';
import { readMarkdownOptions } from './markdown-options';
import { readNavigation } from './navbar';
import { readOtherUrls } from './other-urls';
import { SiteReader } from './reading';
import { readClientRedirects } from './redirects';
import { readVersions } from './versions';

export { findDocusaurusSite };

/** Indexes a site without parsing its pages. A folder with no site is read as docs with the default settings. */
export function readDocusaurusSite(folder: Folder, options: { trust: boolean }): DocusaurusSite {
  const siteDir = findDocusaurusSite(folder) ?? '.';
  const reading = new SiteReader(folder, siteDir, options.trust);
  const config = readConfig(reading);
  const index: SiteIndex = { reading, config, pages: new Map(), partials: new Map(), aliases: [] };
  const editions = readEditions(index);
  const { sections, navbarLinks } = readNavigation(reading, config, editions);
  const staticNames = reading.texts(config.values.staticDirectories, '`staticDirectories`') ?? ['static'];
  const staticDirs = staticNames.map((dir) => reading.path(dir));
  const otherUrls = readOtherUrls(reading, config);
  return {
    siteDir,
    origin: /^https?:\/\/[^/]+/.exec(textOf(config.values.url) ?? '')?.[0],
    baseUrl: config.baseUrl,
    branding: { ...readBranding(reading, config, staticDirs), navbarLinks },
    pages: [...index.pages.values()],
    partials: [...index.partials.values()].filter(({ path }) => !index.pages.has(path)),
    navigation: sections,
    redirects: readRedirects(index, editions, otherUrls, readHostRedirects(reading, staticDirs)),
    staticDirs,
    otherUrls,
    markdown: readMarkdownOptions(reading, config),
    findings: reading.findings,
    deadEntries: reading.deadEntries,
    needsTrust: reading.needsTrust,
  };
}

function readEditions(index: SiteIndex): Edition[] {
  const { reading, config } = index;
  const versions = optionsOf(config, 'content-docs').flatMap((options) => readVersions(reading, options, config.file));
  // Where one docs folder lies inside another, its files are pages of the inner one first.
  const isNested = (dir: string): boolean => versions.some((other) => dir.startsWith(`${other.dir}/`));
  const innerFirst = versions.toSorted((a, b) => Number(isNested(b.dir)) - Number(isNested(a.dir)));
  const editions = innerFirst.flatMap((version) => {
    const files = listVersionFiles(reading, version);
    const made: Edition[] = [];
    for (const locale of config.locales) made.push(new Edition(index, version, locale, files, made[0]));
    return made;
  });
  return editions.sort((a, b) => versions.indexOf(a.version) - versions.indexOf(b.version));
}

function readRedirects(
  { reading, config, aliases }: SiteIndex,
  editions: Edition[],
  otherUrls: string[],
  hosted: SourceRedirect[],
): SourceRedirect[] {
  const client = config.locales.flatMap((locale) => {
    const urls = editions.filter((edition) => edition.locale === locale).flatMap((edition) => edition.urls);
    return readClientRedirects(reading, config, locale.baseUrl, locale.isDefault ? [...urls, ...otherUrls] : urls);
  });
  const served = editions.flatMap((edition) => edition.urls);
  return uniqueBy([...aliases, ...client, ...clearOfPages(hosted, served)], ({ from }) => from);
}
