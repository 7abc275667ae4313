import { counter, groupBy } from '../../../../base/lists';
import type { NavItem, NavSection } from '../../../../model/site';
import type { PlacedPage, SitePlan } from '../../../../model/target-site';
import { pagePathsUnder } from '../../../../rules/site/navigation';
import { addressKey } from '../../../../rules/site-files/redirect-list';
import { withLanguages } from './languages';

export interface Group {
  group: string;
  root?: string;
  expanded?: boolean;
  pages: Entry[];
}

export type Entry = string | Group;

/** A sidebar in Mintlify's terms. It has at least one page. */
export interface Section {
  label: string;
  language: string;
  isDefaultLanguage: boolean;
  version?: NavSection['version'];
  entries: Entry[];
  /** Links, which Mintlify shows above a sidebar and does not accept among its pages. */
  anchors: { anchor: string; href: string }[];
}

type Division = Record<string, unknown>;
type Content = (members: Section[]) => Division;

export function planSections(plan: SitePlan): { sections: Section[]; unsupportedLocales: string[] } {
  const byUrl = new Map([...plan.pages.values()].map((page) => [addressKey(page.url), page]));
  const listedStem = (page: PlacedPage | undefined): string | undefined => (page?.hidden ? undefined : page?.stem);
  const { sections: mapped, unsupported } = withLanguages(plan.navigation);
  const countLabel = counter();

  const sections = mapped.flatMap(({ label, locale, version, items }): Section[] => {
    const anchors = new Map<string, Section['anchors'][number]>();
    const listed = new Set(pagePathsUnder([{ items }]).map((path) => plan.pages.get(path)));
    const toEntries = (item: NavItem): Entry[] => {
      if (item.type === 'group') {
        const root = listedStem(plan.pages.get(item.indexPath ?? ''));
        const pages = item.items.flatMap(toEntries);
        if (pages.length === 0) return root ? [root] : [];
        return [{ group: item.label.trim() || 'Pages', root, expanded: item.collapsed === false || undefined, pages }];
      }
      const page = item.type === 'page' ? plan.pages.get(item.path) : byUrl.get(addressKey(item.href));
      if (item.type === 'link' && !page)
        anchors.set(item.href, { anchor: item.label.trim() || item.href, href: item.href });
      const stem = item.type === 'link' && listed.has(page) ? undefined : listedStem(page);
      return stem ? [stem] : [];
    };
    const entries = items.flatMap(toEntries);
    if (entries.length === 0) return [];
    const language = locale?.code ?? 'en';
    const count = countLabel(JSON.stringify([language, version?.label, label]));
    const unique = count > 1 ? `${label} ${count}` : label.trim() || 'Docs';
    const isDefaultLanguage = locale?.isDefault ?? true;
    return [{ label: unique, language, isDefaultLanguage, version, entries, anchors: [...anchors.values()] }];
  });
  return { sections, unsupportedLocales: unsupported };
}

export function stemsOf(entry: Entry): string[] {
  if (typeof entry === 'string') return [entry];
  return [...(entry.root ? [entry.root] : []), ...entry.pages.flatMap(stemsOf)];
}

/** Languages, then versions, then tabs, leaving out any level that would have one member. */
export function navigationOf(sections: Section[]): Division {
  const languages = groupBy(sections, ({ language }) => language);
  const main = [...languages].find(([, [first]]) => first?.isDefaultLanguage)?.[0];
  return divided('language', languages, languageContent, main) ?? languageContent(sections);
}

export function languageContent(sections: Section[]): Division {
  // Docs instances that are versioned apart cannot share one list of versions, so each tab has its own.
  const defaults = new Set(sections.filter(({ version }) => version?.isDefault).map(({ version }) => version?.label));
  const shareVersions = defaults.size <= 1 && sections.every(({ version }) => version);
  return shareVersions ? versionsOf(sections, tabsOf) : tabsOf(sections);
}

function versionsOf(sections: Section[], content: Content): Division {
  const versions = groupBy(sections, ({ version }) => version?.label ?? 'Current');
  const main = sections.find(({ version }) => version?.isDefault)?.version?.label;
  return divided('version', versions, content, main) ?? content(sections);
}

export function tabsOf(sections: Section[]): Division {
  const tabs = groupBy(sections, ({ label }) => label);
  return divided('tab', tabs, tabContent) ?? tabContent(sections);
}

export function tabContent(sections: Section[]): Division {
  return versionsOf(sections, (members) => {
    const entries = members.flatMap((section) => section.entries);
    const anchors = members.flatMap((section) => section.anchors);
    const isAllGroups = entries.length > 0 && entries.every((entry) => typeof entry !== 'string');
    return { [isAllGroups ? 'groups' : 'pages']: entries, global: anchors.length > 0 ? { anchors } : undefined };
  });
}

/** Lists the groups, with `main` first as the default. A single group needs no list. */
function divided(key: string, groups: Map<string, Section[]>, content: Content, main?: string): Division | undefined {
  if (groups.size < 2) return undefined;
  const divisions = [...groups]
    .sort(([a], [b]) => Number(b === main) - Number(a === main))
    .map(([name, members]) => ({ [key]: name, ...(name === main && { default: true }), ...content(members) }));
  return { [`${key}s`]: divisions };
}
