import { posix } from 'node:path';
import { counter } from '../../base/lists';
import { messageOf, UserError } from '../../model/errors';
import { sourceFinding, type Finding } from '../../model/finding';
import type { LlmsOptions } from '../../model/generators';
import type { NavItem, SourcePage, SourceSite } from '../../model/site';
import { chooseSource } from '../../platforms/registry';
import { pagePathsUnder } from '../../rules/site/navigation';
import { readSettings } from '../../settings/file';
import { redact } from '../redact';
import { mergeRegions } from '../regions';
import type { Generated, GenerateInput } from '../types';
import { writeIndex, type LinkList } from './link-lists';
import { PageTexts } from './page-text';
import { filterOf, REGION } from './select';

const oneLine = (text: string): string => redact(text).replace(/\s+/g, ' ').trim();

/** One group around a whole sidebar would make one long list, so the groups inside it are taken instead. */
function topItems(items: NavItem[]): NavItem[] {
  const [only, second] = items;
  if (second || only?.type !== 'group' || !only.items.some(({ type }) => type === 'group')) return items;
  return [...(only.indexPath ? [{ type: 'page' as const, path: only.indexPath }] : []), ...topItems(only.items)];
}

/** A list for each top group of the default version and language. Pages outside the navigation are "Optional". */
function inNavigationOrder(site: SourceSite, isWanted: (path: string) => boolean): [string, SourcePage[]][] {
  const shown = site.pages.filter(({ draft, hidden, path }) => !draft && !hidden && isWanted(path));
  const unlisted = new Map(shown.map((page) => [page.path, page]));
  const sections = site.navigation.filter(
    ({ version, locale }) => version?.isDefault !== false && locale?.isDefault !== false,
  );
  const lists: [string, SourcePage[]][] = [];
  for (const { label, items } of sections) {
    const isOneOfSeveral = sections.length > 1 && label !== '';
    for (const item of topItems(items)) {
      const pages = pagePathsUnder([{ items: [item] }]).flatMap((path) => {
        const page = unlisted.get(path);
        unlisted.delete(path);
        return page ?? [];
      });
      const group = item.type === 'group' && item.label !== label ? item.label : '';
      const title = oneLine([isOneOfSeveral && label, group].filter(Boolean).join(': ') || label || 'Docs');
      const last = lists.at(-1);
      if (last?.[0] === title) last[1].push(...pages);
      else if (pages.length > 0) lists.push([title, pages]);
    }
  }
  const others = site.navigation.filter((section) => !sections.includes(section));
  for (const path of pagePathsUnder(others)) unlisted.delete(path);
  if (unlisted.size > 0) lists.push([lists.length > 0 ? 'Optional' : 'Docs', [...unlisted.values()]]);
  // Readers of the format key the lists by their titles.
  const count = counter();
  return lists.map(([title, pages]) => {
    const part = count(title);
    return [part === 1 ? title : `${title}, part ${part}`, pages];
  });
}

/** What each page's route is appended to. A bare host keeps the site's own base path. */
function baseOf(site: SourceSite, given: string | undefined): string {
  if (given === undefined) return (site.origin ?? '') + site.baseUrl;
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (!url?.protocol.startsWith('http'))
    throw new UserError(`--base-url ${given} is not a web address. Give one such as https://docs.example.com.`);
  return url.origin + (url.pathname === '/' ? site.baseUrl : url.pathname.replace(/\/?$/, '/'));
}

/** llms.txt and llms-full.txt for a docs site. */
export function listSite(input: GenerateInput<LlmsOptions>): Generated {
  const { folder, options } = input;
  const settings = readSettings(folder);
  // With Mintlify as the target, a Mintlify site is opened for mending, without its navigation.
  const source = chooseSource(folder, undefined).open(folder, { trust: false, settings: { target: 'mdx' } });
  const { site } = source;
  const base = baseOf(site, options.baseUrl ?? settings.newSiteUrl);
  const urlOf = ({ url, route }: SourcePage): string => {
    const path = url?.startsWith(site.baseUrl) ? url.slice(site.baseUrl.length) : route;
    return base + encodeURI(path).replace(/[()#?]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
  };
  const lists = inNavigationOrder(site, filterOf(options));
  const pages = lists.flatMap(([, pages]) => pages);
  if (pages.length === 0)
    throw new UserError(`There is no page to list in ${folder.root}. Check the folder, --include and --exclude.`);

  const texts = new PageTexts(folder, source, urlOf);
  const findings: Finding[] = [];
  const bodies = pages.map((page) => {
    input.signal?.throwIfAborted();
    const head = `# ${oneLine(page.title)}\n\nSource: ${urlOf(page)}\n\n`;
    try {
      return (head + redact(texts.of(page))).trimEnd();
    } catch (error) {
      const message = `The page is listed without its text: ${messageOf(error)}`;
      findings.push(sourceFinding({ file: page.path }, 'file-unreadable', 'warning', message));
      return head.trimEnd();
    }
  });

  const { out = '.' } = options;
  const indexPath = /\.(txt|md)$/.test(out) ? out : posix.join(out, 'llms.txt');
  const fullPath = indexPath.replace(/\.\w+$/, '-full$&');
  const name = oneLine(site.branding.name);
  const head = `# ${name}\n\n> ${oneLine(site.branding.description ?? '') || `The documentation of ${name}.`}\n`;
  const links = lists.map(([title, pages]): LinkList => ({
    title,
    links: pages.map((page) => ({
      title: oneLine(page.title),
      url: urlOf(page),
      note: oneLine(page.description ?? ''),
    })),
  }));
  const full = mergeRegions(fullPath, input.existing(fullPath), [{ id: REGION, text: bodies.join('\n\n') }], head);
  const notes = [`Listed ${pages.length} pages as a docs site. To pack the folder as code, use --kind code.`];
  if (base.startsWith('/'))
    notes.push('The links have no host, as the site does not name one. Give it with --base-url.');
  return {
    files: [
      { path: indexPath, ...writeIndex(input.existing(indexPath), head, base, links), cut: 'sections' },
      { path: fullPath, text: full, cut: 'whole' },
    ],
    findings,
    notes,
  };
}
