import type { NavItem } from '../../model/site';

export interface NavEntry {
  path: string;
  /** The names that lead to the page. A page whose place is a folder's is that group's own page. */
  place: string[];
  title: string;
  frontmatter: Record<string, unknown>;
}

interface Branch {
  entries: NavEntry[];
  children: Map<string, Branch>;
}

/** The names in a folder in their order, where a file gives it. */
type Listed = (place: string[]) => readonly string[];

export const ORDER_KEYS = ['sidebar_position', 'order', 'weight', 'position', 'nav_order'];
// Making one takes 20 ms, which every command would pay.
let collator: Intl.Collator | undefined;
const byName = (a: string, b: string): number =>
  (collator ??= new Intl.Collator('en', { numeric: true })).compare(a, b);

/** A file's or folder's name as words: `02-getting-started` is "Getting started". */
export function labelOf(name: string): string {
  const words = /\s/.test(name) ? name : name.replace(/^\d{1,3}[-_](?=\D)/, '').replace(/[-_]+/g, ' ');
  return words.trim().replace(/^./u, (first) => first.toUpperCase()) || name;
}

function rankOf({ entries: [entry] }: Branch): number {
  const ranks = ORDER_KEYS.map((key) => parseFloat(String(entry?.frontmatter[key])));
  return ranks.find(Number.isFinite) ?? Number.MAX_SAFE_INTEGER;
}

/** Navigation that mirrors folders: listed names first, then by the frontmatter's order, then by name. */
export function folderNavigation(entries: readonly NavEntry[], listed?: Listed): NavItem[] {
  const root: Branch = { entries: [], children: new Map() };
  for (const entry of entries) {
    let branch = root;
    for (const name of entry.place) {
      const child = branch.children.get(name) ?? { entries: [], children: new Map() };
      branch.children.set(name, (branch = child));
    }
    branch.entries.push(entry);
  }
  const pageItem = ({ path }: NavEntry): NavItem => ({ type: 'page', path });

  function itemsIn({ children }: Branch, place: string[]): NavItem[] {
    const order = new Map(listed?.(place).map((name, index) => [name, index]));
    const turnOf = (name: string): number => order.get(name) ?? Number.MAX_SAFE_INTEGER;
    return [...children]
      .map(([name, branch]) => ({ name, branch, rank: rankOf(branch) }))
      .sort((a, b) => turnOf(a.name) - turnOf(b.name) || a.rank - b.rank || byName(a.name, b.name))
      .flatMap(({ name, branch }): NavItem[] => {
        if (branch.children.size === 0) return branch.entries.map(pageItem);
        const [index, ...twins] = branch.entries;
        const items = [...twins.map(pageItem), ...itemsIn(branch, [...place, name])];
        return [{ type: 'group', label: index?.title ?? labelOf(name), indexPath: index?.path, items }];
      });
  }
  return [...root.entries.map(pageItem), ...itemsIn(root, [])];
}

/** Every item under these sections or groups, at any depth, each before those that it holds. */
export function itemsUnder(parents: readonly { items: readonly NavItem[] }[]): NavItem[] {
  return parents.flatMap(({ items }) =>
    items.flatMap((item) => (item.type === 'group' ? [item, ...itemsUnder([item])] : item)),
  );
}

/** The pages that are listed there, as items or as a group's own. */
export function pagePathsUnder(parents: readonly { items: readonly NavItem[] }[]): string[] {
  return itemsUnder(parents).flatMap((item) =>
    item.type === 'page' ? item.path : item.type === 'group' ? (item.indexPath ?? []) : [],
  );
}
