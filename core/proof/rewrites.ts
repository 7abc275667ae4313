import { posix } from 'node:path';
import { perObject } from '../base/lazy';
import { addTo } from '../base/lists';
import type { AssetCopy } from '../model/proposal';
import type { Unit } from '../model/unit';
import type { ProvedSite, SourceProof } from './syntax';
import { decoded, isExternal, type Rewrites } from './targets';

/** New URLs by every ending of the old URLs and file paths: `/docs/a/b` is under `docs/a/b`, `a/b` and `b`. */
type Endings = Map<string, string[]>;

const MAX_CANDIDATES = 500;
const RELATIVE_FILE = /^\.\.?\/.*\.mdx?$/;

/**
 * What the targets of one page may have become. It does not repeat the platform's rules for resolving a link.
 * It accepts any page or file whose old place fits the link, which is enough to tell a rewrite from a swap.
 */
export function rewritesFor(
  site: ProvedSite,
  unit: Unit,
  assets: readonly AssetCopy[],
  platform: SourceProof = {},
): Rewrites {
  const origin = site.origin ?? '';
  const ownHost = bareHost(`${origin}/`);
  return (link) => {
    const byId = platform.placesOf?.(site, link);
    if (byId) return byId;
    const target = platform.pathOf?.(link) ?? link;
    const own = origin !== '' && bareHost(`${target}/`).startsWith(ownHost);
    if (isExternal(target) && !own) return [];
    const local = own ? target.replace(/^[^/]*\/\/[^/?#]*\/?/, '/') : target.replace(/^pathname:\/\/|^@site/, '');
    const [, written = '', suffix = ''] = /^([^?#]*)([^]*)$/.exec(local) ?? [];
    if (written === '') return [`${unit.url}${suffix}`];
    const path = decoded(written).replace(/^!.*!/, '');
    const places = [...pagesAt(site, unit, path), ...copiesOf(assets, path)];
    if (places.length === 0 || places.length > MAX_CANDIDATES) return undefined;
    return [...places.map((place) => place + suffix), origin + local];
  };
}

function bareHost(url: string): string {
  return url.replace(/^(https?:)?\/\/(www\.)?/, '//');
}

/** A path without what Docusaurus lets a link leave out or add. */
function barePath(path: string): string {
  return path.replace(/(?=[./])(\/index)?(\.mdx?|\.html)?\/*$/, '').replace(/^(\.{0,2}\/)+/, '');
}

function pagesAt(site: ProvedSite, unit: Unit, path: string): string[] {
  const { whole, endings } = indexOf(site);
  const named = RELATIVE_FILE.test(path) && whole.get(barePath(posix.join(unit.sourcePath, '..', path)));
  if (named) return named;
  const oldUrl = unit.page?.url ?? '/';
  const bases = [posix.dirname(unit.sourcePath), posix.dirname(`${oldUrl}x`), oldUrl];
  const places = path.startsWith('/') ? [path] : bases.map((base) => posix.join(base, path));
  const exact = places.flatMap((place) => whole.get(barePath(place)) ?? []);
  const fitting = endings.get(barePath(posix.normalize(path))) ?? [];
  return exact.length > 0 && fitting.length > MAX_CANDIDATES / 2
    ? exact
    : [...exact, ...fitting.slice(0, MAX_CANDIDATES + 1)];
}

function copiesOf(assets: readonly AssetCopy[], path: string): string[] {
  if (assets.length === 0) return [];
  const ending = `/${posix.normalize(path).replace(/^(\.{0,2}\/)+/, '')}`;
  return assets.filter(({ from }) => `/${from}`.endsWith(ending)).map(({ to }) => `/${to}`);
}

const indexOf = perObject((site: ProvedSite): { whole: Endings; endings: Endings } => {
  const index = { whole: new Map<string, string[]>(), endings: new Map<string, string[]>() };
  for (const { url, page, sourcePath } of site.units) {
    if (url === undefined) continue;
    for (const place of [sourcePath, page?.url ?? sourcePath]) {
      const parts = barePath(place).split('/');
      addTo(index.whole, parts.join('/'), url);
      for (const at of parts.keys()) addTo(index.endings, parts.slice(at).join('/'), url);
    }
  }
  return index;
});
