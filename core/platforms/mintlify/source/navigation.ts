import { listOf, recordOf } from '../../../base/lists';
import type { NavItem, NavSection } from '../../../model/site';
import { isExternal } from '../../../rules/address';
import { textOf } from '../../../script/values';
import { DIVISIONS } from '../divisions';
import { rooted, type Json } from './config';

const DEFAULT_LABEL = 'Documentation';

type Edition = Pick<NavSection, 'version' | 'locale'>;

/** Reads the navigation of docs.json or of mint.json. `pageAt` gives the file of an entry. */
export class NavigationReader {
  readonly sections: NavSection[] = [];
  /** The files of the pages that a reader can find in it. */
  readonly listed = new Set<string>();
  /** Entries that name no file: API endpoints, and mistakes. */
  readonly unmatched: string[] = [];
  hasApiPages = false;

  constructor(
    config: Json,
    private readonly pageAt: (entry: string) => string | undefined,
  ) {
    this.readDivision(Array.isArray(config.navigation) ? fromMintJson(config) : recordOf(config.navigation), [], {});
  }

  private readDivision(division: Json, labels: string[], edition: Edition): void {
    if (division.hidden === true) return;
    const label = labels.join(' / ') || DEFAULT_LABEL;
    const href = textOf(division.href);
    const items = this.itemsOf(division);
    if (items.length > 0) this.sections.push({ label, items, ...edition });
    else if (href) this.sections.at(-1)?.items.push({ type: 'link', label: labels.at(-1) ?? href, href: rooted(href) });

    for (const [list, key] of Object.entries(DIVISIONS)) {
      const children = listOf(division[list]).map(recordOf);
      const main = children.find((child) => child.default === true) ?? children[0];
      for (const child of children) {
        const [name, isDefault] = [textOf(child[key]) ?? '', child === main];
        if (key === 'version') this.readDivision(child, labels, { ...edition, version: { label: name, isDefault } });
        else if (key === 'language')
          this.readDivision(child, labels, { ...edition, locale: { code: name, isDefault } });
        else this.readDivision(child, [...labels, name], edition);
      }
    }
  }

  private itemsOf(parent: Json): NavItem[] {
    this.hasApiPages ||= !!(parent.openapi ?? parent.asyncapi);
    return [...listOf(parent.groups), ...listOf(parent.pages)].flatMap((entry): NavItem[] => {
      if (typeof entry === 'string') {
        if (isExternal(entry)) return [{ type: 'link', label: entry, href: entry }];
        const path = this.list(entry);
        return path === undefined ? [] : [{ type: 'page', path }];
      }
      const group = recordOf(entry);
      if (group.hidden === true) return [];
      const indexPath = typeof group.root === 'string' ? this.list(group.root) : undefined;
      const collapsed = typeof group.expanded === 'boolean' ? !group.expanded : undefined;
      const [label, items] = [textOf(group.group), this.itemsOf(group)];
      return label || indexPath ? [{ type: 'group', label: label ?? '', indexPath, collapsed, items }] : items;
    });
  }

  private list(entry: string): string | undefined {
    const path = this.pageAt(entry);
    if (path === undefined) this.unmatched.push(entry);
    else this.listed.add(path);
    return path;
  }
}

/** In mint.json the groups are one list. A group names its version, and belongs to the tab whose folder it is in. */
function fromMintJson(config: Json): Json {
  const groups = listOf(config.navigation).map(recordOf);
  const tabs = [...listOf(config.tabs), ...listOf(config.anchors)].map(recordOf);
  const firstPage = (entry: unknown): string =>
    textOf(entry) ?? (entry ? firstPage(listOf(recordOf(entry).pages)[0]) : '');
  const tabOf = (group: Json): Json | undefined =>
    tabs.find(({ url }) => `${rooted(firstPage(group))}/`.startsWith(`${rooted(String(url)).replace(/\/$/, '')}/`));
  const divide = (shown: Json[]): Json => ({
    tabs: [undefined, ...tabs].map((tab) => ({
      tab: (tab ?? recordOf(config.primaryTab ?? config.topAnchor)).name ?? DEFAULT_LABEL,
      openapi: tab?.openapi,
      groups: shown.filter((group) => tabOf(group) === tab),
    })),
  });
  const versions = listOf(config.versions).map((entry) => {
    const version = textOf(entry) ?? recordOf(entry).name;
    const shown = groups.filter((group) => (group.version ?? version) === version);
    return { version, default: recordOf(entry).default, ...divide(shown) };
  });
  return versions.length > 0 ? { versions } : divide(groups);
}
