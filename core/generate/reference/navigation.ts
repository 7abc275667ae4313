import { posix } from 'node:path';
import { parseTree, type Node } from 'jsonc-parser';
import { groupBy } from '../../base/lists';
import { apply } from '../../model/apply';
import type { NavItem } from '../../model/site';
import type { SitePlan } from '../../model/target-site';
import { proposeSiteFiles } from '../../platforms/mdx/site-files';
import { proposeDocsJson } from '../../platforms/mintlify/target/site-files/docs-json';
import { ConfigFiles, propertyOf } from '../../rules/site-files/config-file';
import type { ExistingText, Generated } from '../types';
import type { Page } from './places';
import type { Site } from './site';

export const LABEL = 'API reference';

/** A team's navigation gains the pages that it lacks. All that it loses is the entries of `deleted` pages. */
export function navigationFiles(
  site: Site,
  name: string,
  pages: Page[],
  deleted: string[],
  existing: ExistingText,
): Generated {
  const inNavigation = (path: string): string => posix.relative(`/${site.root}`, `/${path}`).replace(/\.mdx$/, '');
  const placed = pages.map(({ name: page, title }) => {
    const stem = inNavigation(posix.join(site.pages, page));
    return [page, { stem, title, url: `/${stem.replace(/\/index$/, '')}`, hidden: false }] as const;
  });
  const items = itemsOf(pages);
  const plan: SitePlan = {
    branding: { name, navbarLinks: [] },
    navigation: [{ label: LABEL, items: site.target === 'mdx' ? items : [{ type: 'group', label: LABEL, items }] }],
    pages: new Map(placed),
    redirects: [],
  };
  const inSite = (path: string): string => posix.join(site.root, path);
  const read: ExistingText = (path) => existing(inSite(path));
  const files = new ConfigFiles(read);
  if (site.target === 'mintlify') proposeDocsJson(files, plan);
  const proposals = site.target === 'mdx' ? proposeSiteFiles(plan, read) : files.proposals();
  const gone = new Set(deleted.map(inNavigation));
  return {
    files: proposals
      .filter(({ failed }) => !failed)
      .map(({ targetPath, source, changes }) => {
        const text = apply(source, changes);
        return { path: inSite(targetPath), text: targetPath.endsWith('.json') ? without(text, gone) : text };
      }),
    findings: proposals.flatMap(({ findings }) => findings.map((each) => ({ ...each, file: inSite(each.file) }))),
  };
}

function itemsOf(pages: Page[]): NavItem[] {
  const item = ({ name }: { name: string }): NavItem => ({ type: 'page', path: name });
  const groups = [...groupBy(pages, ({ group, name }) => group || ` ${name}`)];
  const isFlat = new Set(pages.map(({ group }) => group).filter(Boolean)).size === 1;
  return groups.flatMap(([label, own]): NavItem[] =>
    isFlat || own.length === 1 ? own.map(item) : [{ type: 'group', label, items: own.map(item) }],
  );
}

/** Takes these pages out of a navigation, with any group that held nothing else. */
function without(text: string, stems: Set<string>): string {
  const isGone = (node: Node): boolean => {
    const page = propertyOf(node, 'page') ?? node;
    if (page.type === 'string') return stems.has(String(page.value));
    const children = (propertyOf(node, 'pages') ?? propertyOf(node, 'items'))?.children ?? [];
    return children.length > 0 && !propertyOf(node, 'root') && children.every(isGone);
  };
  const rewritten = (node: Node): string => {
    const children = node.children ?? [];
    const endOf = ({ offset, length }: Node): number => offset + length;
    const [first, last] = [children[0], children.at(-1)];
    if (!first || !last) return text.slice(node.offset, endOf(node));
    let body = '';
    children.forEach((child, at) => {
      if (node.type === 'array' && isGone(child)) return;
      body += (body === '' ? '' : text.slice(endOf(children[at - 1] as Node), child.offset)) + rewritten(child);
    });
    return text.slice(node.offset, first.offset) + body + text.slice(endOf(last), endOf(node));
  };
  const root = stems.size > 0 ? parseTree(text.replace(/^\uFEFF/, ' ')) : undefined;
  return root ? text.slice(0, root.offset) + rewritten(root) + text.slice(root.offset + root.length) : text;
}
