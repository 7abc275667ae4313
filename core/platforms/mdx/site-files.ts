import type { RuleInfo } from '../../model/change';
import type { Proposal } from '../../model/proposal';
import type { NavItem } from '../../model/site';
import type { PlacedPage, SitePlan } from '../../model/target-site';
import { ConfigFiles, type ConfigFile } from '../../rules/site-files/config-file';
import { append } from '../../rules/site-files/json-edits';
import { proposeRedirectsFile, redirectRules, REDIRECTS_FILE } from '../../rules/site-files/redirects';
import { COMPONENTS_FILE, COMPONENTS_SOURCE } from './components-file';

export const NAVIGATION_FILE = 'navigation.json';

export const siteFileRules: RuleInfo[] = [
  { id: 'components', title: 'Components', description: `Writes ${COMPONENTS_FILE}, which the pages render with.` },
  { id: 'navigation', title: 'Navigation', description: `Writes the old site's name and menus to ${NAVIGATION_FILE}.` },
  ...redirectRules,
];

interface Entry {
  title: string;
  /** A page's file, with no extension. */
  page?: string;
  href?: string;
  collapsed?: boolean;
  items?: Entry[];
}

/** `existing` gives the text of a file that a team made, which only gains additions. */
export function proposeSiteFiles(plan: SitePlan, existing: (targetPath: string) => string | undefined): Proposal[] {
  const files = new ConfigFiles(existing);
  const components = files.open(COMPONENTS_FILE);
  if (components.isBlank) {
    components.insert(0, COMPONENTS_SOURCE, { rule: 'components', key: 'file', summary: 'Write the components' });
  }
  proposeNavigation(files, files.open(NAVIGATION_FILE), plan);
  proposeRedirectsFile(files, files.open(REDIRECTS_FILE), plan);
  return files.proposals();
}

function proposeNavigation(files: ConfigFiles, file: ConfigFile, plan: SitePlan): void {
  if (file.isBlank) {
    const text = `${JSON.stringify({ ...plan.branding, sections: sectionsOf(plan, () => true) }, null, 2)}\n`;
    return file.insert(0, text, { rule: 'navigation', key: 'file', summary: 'Write the navigation' });
  }
  const root = file.root();
  if (!root) return;
  const list = files.property(root, 'sections');
  if (list?.node.type !== 'array') return file.fail('has no list of "sections"');
  const listed = new Set<unknown>();
  JSON.parse(list.file.text.trimStart(), (key, value: unknown) => void (key === 'page' && listed.add(value)));
  const values = sectionsOf(plan, ({ stem }) => !listed.has(stem));
  if (values.length > 0) append(list, [{ rule: 'navigation', key: 'new', summary: 'List the new pages', values }]);
}

function sectionsOf({ navigation, pages }: SitePlan, isWanted: (page: PlacedPage) => boolean): Entry[] {
  const entryOf = (page: PlacedPage | undefined, label?: string): Entry | undefined =>
    page && !page.hidden && isWanted(page)
      ? { title: label ?? page.title, page: page.stem, href: page.url }
      : undefined;
  const entriesOf = (items: NavItem[]): Entry[] =>
    items.flatMap((item): Entry | Entry[] => {
      if (item.type === 'link') return { title: item.label, href: item.href };
      if (item.type === 'page') return entryOf(pages.get(item.path), item.label) ?? [];
      const index = item.indexPath === undefined ? undefined : entryOf(pages.get(item.indexPath));
      const group = { ...index, title: item.label, collapsed: item.collapsed, items: entriesOf(item.items) };
      return index || group.items.length > 0 ? group : [];
    });
  const hasPage = (entry: Entry): boolean => entry.page !== undefined || !!entry.items?.some(hasPage);
  const everyPage = [...pages.keys()].map((path): NavItem => ({ type: 'page', path }));
  const sections = navigation.length > 0 ? navigation : [{ label: 'Docs', items: everyPage }];
  return sections
    .map(({ label, items, ...edition }) => ({ title: label, ...edition, items: entriesOf(items) }))
    .filter(hasPage);
}
