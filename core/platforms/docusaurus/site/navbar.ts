import { capitalised } from '../../../base/words';
import type { Branding, NavSection } from '../../../model/site';
import { isExternal } from '../../../rules/address';
import { listOf, objectOf, textOf, type Dict, type Value } from '../../../script/values';
import type { DocusaurusConfig } from './config';
import type { Edition, Sidebar } from './edition';
import type { SiteReader } from './reading';
import { siteLink, trimSlashes } from './urls';

interface Navigation {
  sections: NavSection[];
  navbarLinks: Branding['navbarLinks'];
}

/** Names and orders the sidebars as the navbar does. Its other items stay links. */
export function readNavigation(reading: SiteReader, config: DocusaurusConfig, editions: Edition[]): Navigation {
  const navbar = objectOf(reading.known(config.themeConfig.navbar, 'the navbar'));
  const items = flatten(reading.list(navbar.items, 'the navbar')).filter((item) => textOf(item.label));
  const idOf = (edition: Edition, sidebar: Sidebar): string => `${edition.version.instanceId}/${sidebar.name}`;
  const shown = editions.flatMap((edition) =>
    edition.sidebars.filter((sidebar) => sidebar.items.length > 0).map((sidebar) => ({ edition, sidebar })),
  );

  // An item that names a sidebar outright has the first claim to label it.
  const labelledBy = new Map<string, Dict>();
  for (const item of items.toSorted((a, b) => Number(b.type === 'docSidebar') - Number(a.type === 'docSidebar'))) {
    const match = shown.find(({ edition, sidebar }) => opens(item, edition, sidebar, config));
    const id = match && idOf(match.edition, match.sidebar);
    if (id && !labelledBy.has(id)) labelledBy.set(id, item);
  }

  const isTranslated = shown.some(({ edition }) => !edition.locale.isDefault);
  const ranked = shown.map(({ edition, sidebar }) => {
    const { version, locale } = edition;
    const item = labelledBy.get(idOf(edition, sidebar));
    const isShared = shown.some(
      (other) => other.sidebar.name === sidebar.name && other.edition.version.instanceId !== version.instanceId,
    );
    const label = textOf(item?.label) ?? labelFromName(sidebar.name, version.instanceId, isShared);
    const section: NavSection = { label: translated(reading, locale.dir, label), items: sidebar.items };
    if (version.hasSiblings) section.version = { label: versionLabel(edition, editions), isDefault: version.isDefault };
    if (isTranslated) section.locale = { code: locale.code, isDefault: locale.isDefault };
    return { section, edition, rank: item ? items.indexOf(item) : items.length };
  });
  const localeRank = ({ locale }: Edition): number => config.locales.indexOf(locale);
  ranked.sort((a, b) => localeRank(a.edition) - localeRank(b.edition) || a.rank - b.rank);

  const used = new Set(labelledBy.values());
  const navbarLinks = items.flatMap((item) => {
    const href = used.has(item) ? undefined : hrefOf(item, config, editions);
    return href && href !== '#' ? [{ label: String(item.label), href }] : [];
  });
  return { sections: ranked.map(({ section }) => section), navbarLinks };
}

/** A new version starts as a copy of another's translations, label and all, so a label that is shared is not used. */
function versionLabel(edition: Edition, editions: Edition[]): string {
  const { version, locale } = edition;
  const siblings = editions.filter(
    (other) => other.locale === locale && other.version.instanceId === version.instanceId,
  );
  const isShared = siblings.some((other) => other !== edition && other.versionLabel === edition.versionLabel);
  return isShared ? version.label : edition.versionLabel;
}

function flatten(values: Value[]): Dict[] {
  return values.map(objectOf).flatMap((item) => {
    // An icon link has only an accessible name.
    const named = item.label === undefined ? { ...item, label: item['aria-label'] ?? item.title } : item;
    return [named, ...listOf(item.items).map(objectOf)];
  });
}

function addressOf(item: Dict, { baseUrl }: DocusaurusConfig): string | undefined {
  const address = textOf(item.href) ?? textOf(item.to);
  return address && siteLink(address, baseUrl);
}

function opens(item: Dict, { version }: Edition, sidebar: Sidebar, config: DocusaurusConfig): boolean {
  const isOwnInstance = (item.docsPluginId ?? 'default') === version.instanceId;
  if (item.type === 'docSidebar') return isOwnInstance && item.sidebarId === sidebar.name;
  if (item.type === 'doc') return isOwnInstance && sidebar.pages.some(({ id }) => id === item.docId);
  const address = addressOf(item, config);
  if (!address || isExternal(address)) return false;
  const path = trimSlashes(address);
  return sidebar.pages.some(({ url = '' }) => trimSlashes(url) === path);
}

function hrefOf(item: Dict, config: DocusaurusConfig, editions: Edition[]): string | undefined {
  if (item.type !== 'doc') return addressOf(item, config);
  const instanceId = item.docsPluginId ?? 'default';
  const edition = editions.find(({ version }) => version.isDefault && version.instanceId === instanceId);
  return edition?.urlOfDoc(textOf(item.docId) ?? '');
}

function translated(reading: SiteReader, localeDir: string, label: string): string {
  const file = `${localeDir}/docusaurus-theme-classic/navbar.json`;
  if (!reading.folder.isFile(file)) return label;
  return textOf(objectOf(objectOf(reading.scripts.load(file))[`item.label.${label}`]).message) ?? label;
}

function labelFromName(sidebarName: string, instanceId: string, isShared: boolean): string {
  const wordsOf = (name: string): string[] =>
    name
      .replace(/^version-.*\//, '')
      .replace(/([a-z\d])([A-Z])/g, '$1 $2')
      .split(/[\s_-]+/)
      .filter((word) => !/^(sidebars?|default|my|)$/i.test(word));
  const own = wordsOf(sidebarName);
  const isGeneric = isShared || own.length === 0 || /^(tutorial|docs|main)$/i.test(own.join(' '));
  const words = isGeneric && instanceId !== 'default' ? wordsOf(instanceId) : own;
  const capitalise = (word: string): string =>
    /^(api|sdk|cli|faq|ui)$/i.test(word) ? word.toUpperCase() : capitalised(word);
  return words.map(capitalise).join(' ') || 'Docs';
}
