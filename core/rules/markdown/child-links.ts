import { escapeDestination, escapeText } from '../../markdown/escape';
import { rangeOf } from '../../markdown/parse';
import type { NavItem, NavSection } from '../../model/site';
import { insertion } from '../layout';
import type { Page, Rule } from '../page';
import { itemsUnder } from '../site/navigation';
import { leadingH1 } from './title';

export interface Family {
  /** What the navigation has under each page, by its path. */
  subpages: ReadonlyMap<string, NavItem[]>;
}

export function subpagesIn(navigation: readonly NavSection[]): Family['subpages'] {
  const subpages = new Map<string, NavItem[]>();
  for (const item of itemsUnder(navigation))
    if (item.type === 'group' && item.indexPath !== undefined) subpages.set(item.indexPath, item.items);
  return subpages;
}

function linksTo(page: Page, item: NavItem): string[] {
  const line = (label: string, href: string): string[] => [`- [${escapeText(label)}](${escapeDestination(href)})\n`];
  if (item.type === 'link') return line(item.label, item.href);
  const path = item.type === 'page' ? item.path : item.indexPath;
  if (path === undefined) return item.type === 'group' ? item.items.flatMap((child) => linksTo(page, child)) : [];
  const found = page.places.page(path);
  return found && !found.page.hidden ? line(item.label || found.page.title, found.url) : [];
}

export const childLinks: Rule<Family> = {
  id: 'child-links',
  title: 'Empty parent page',
  description: 'Lists the subpages of a page that has no text of its own, which would otherwise be blank.',
  apply(page, { subpages }) {
    const { text, document, meta, path } = page;
    const items = meta && subpages.get(path);
    if (!items || document.frontmatter?.data.api) return;
    const heading = leadingH1(document);
    const rest = text.slice(heading ? rangeOf(heading).end : document.bodyStart);
    const list = rest.trim() === '' ? items.flatMap((item) => linksTo(page, item)).join('') : '';
    const gap = text.length > 0 && !text.endsWith('\n') ? '\n' : '';
    if (list) page.propose({ summary: 'List the pages under this one', edits: [insertion(text.length, gap + list)] });
  },
};
