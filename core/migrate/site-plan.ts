import type { Proposal } from '../model/proposal';
import type { Branding, NavItem } from '../model/site';
import type { Redirect, SitePlan } from '../model/target-site';
import type { Unit } from '../model/unit';
import { isExternal } from '../rules/address';
import type { Places } from '../rules/page';
import { encodePath } from '../rules/site/names';
import type { Needs, NewSite } from './new-site';

/** The site's navigation, redirects and branding, naming only the pages that `includes` lets in. */
export function proposeSiteFiles(newSite: NewSite, includes: (unit: Unit) => boolean): Proposal[] {
  const { source, target, existing, pages, inPlace } = newSite.parts;
  const needs: Needs = { assets: new Map(), snippets: new Set() };
  const places = newSite.placesFor({ path: '', page: undefined }, needs);
  const included = pages.filter(includes);
  const leftOut = new Set(pages.filter((unit) => !includes(unit)).map(({ url = '' }) => encodePath(url)));
  const link = (href: string): string | undefined => {
    const found = places.address(href, 'link');
    const moved = found.kind === 'moved' ? found.href : found.kind === 'unchanged' ? href : undefined;
    return moved !== undefined && leftOut.has(moved.replace(/[?#].*/, '')) ? undefined : moved;
  };
  const plan: SitePlan = {
    branding: branding(source.site.branding, places, link),
    navigation: source.site.navigation.map((section) => ({ ...section, items: withNewLinks(section.items, link) })),
    // A site that is mended keeps the navigation that it has.
    pages: new Map(
      included.flatMap(({ sourcePath, stem, url, page }) =>
        page && url ? [[sourcePath, { stem, url, title: page.title, hidden: page.hidden || inPlace }] as const] : [],
      ),
    ),
    redirects: redirects(newSite, included, link),
  };
  const proposals = target.proposeSiteFiles(plan, (path) => existing.text(path));
  const isFresh = !existing.has(target.configFile);
  return proposals.map((proposal) =>
    isFresh && proposal.targetPath === target.configFile
      ? { ...proposal, assets: [...needs.assets.values()] }
      : proposal,
  );
}

type Link = (href: string) => string | undefined;

function branding({ logo, favicon, navbarLinks, ...rest }: Branding, places: Places, link: Link): Branding {
  const image = (path: string | undefined): string | undefined => {
    if (path === undefined || isExternal(path)) return path;
    const found = places.file(path);
    return found.kind === 'moved' ? found.href : undefined;
  };
  const light = image(logo?.light);
  return {
    ...rest,
    logo: light === undefined ? undefined : { light, dark: image(logo?.dark) },
    favicon: image(favicon),
    navbarLinks: navbarLinks.flatMap(({ label, href }) => {
      const moved = link(href);
      return moved === undefined ? [] : [{ label, href: moved }];
    }),
  };
}

function withNewLinks(items: NavItem[], link: Link): NavItem[] {
  return items.flatMap((item): NavItem[] => {
    if (item.type === 'page') return [item];
    if (item.type === 'group') return [{ ...item, items: withNewLinks(item.items, link) }];
    const href = link(item.href);
    return href === undefined ? [] : [{ ...item, href }];
  });
}

function redirects(newSite: NewSite, included: Unit[], link: Link): Redirect[] {
  const { source, input, inPlace, existing } = newSite.parts;
  const urls = new Set(included.map(({ url }) => url));
  const isServed = (path: string): boolean =>
    [path, `${path}/index`].some((stem) => existing.pagesByStem.has(stem.slice(1)));
  const from = (oldUrl: string, destination: string | undefined, guessed = false): Redirect[] => {
    const path = newSite.requestPath(oldUrl);
    return destination === undefined || urls.has(path) || isServed(path)
      ? []
      : [{ source: encodePath(path), destination, ...(guessed && { guessed }) }];
  };
  const toPage = (url: string | undefined): string | undefined =>
    url !== undefined && urls.has(url) ? encodePath(url) : undefined;
  const closest = (oldUrl: string): string | undefined => toPage(newSite.nearest().anyTo(newSite.requestPath(oldUrl)));

  const moved = included.flatMap(({ page, url }) => (page?.url === undefined ? [] : from(page.url, toPage(url))));
  const inherited = (inPlace ? [] : source.site.redirects).flatMap((redirect) => {
    if (redirect.from.endsWith('*') && redirect.to.includes('*')) {
      return from(redirect.from, isExternal(redirect.to) ? redirect.to : newSite.requestPath(redirect.to));
    }
    const isDead = source.resolve(redirect.to, 'link', { path: '', page: undefined }).kind === 'missing';
    return isDead ? from(redirect.from, closest(redirect.to), true) : from(redirect.from, link(redirect.to));
  });
  const retired = input.retiredUrls.flatMap(({ url, successorPath }) => {
    const successor = newSite.pages.get(successorPath ?? '');
    return successor ? from(url, toPage(successor.url)) : from(url, closest(url), true);
  });
  return [...moved, ...inherited, ...retired];
}
