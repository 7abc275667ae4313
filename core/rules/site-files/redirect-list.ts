import type { Redirect, SitePlan } from '../../model/target-site';
import { splitAddress } from '../address';

/** An address less the slash at its end, which makes no difference to where it leads. */
export function addressKey(address: string): string {
  return address.length > 1 ? address.replace(/\/$/, '') : address;
}

function split(address: string): { path: string; suffix: string } {
  const { path, suffix } = splitAddress(address);
  return { path: addressKey(path), suffix };
}

/**
 * The redirects to add to those that a site has. Each goes straight to the end of its chain, and none starts at a page.
 * `loops` has the sources that lead nowhere but round.
 */
export function newRedirects(plan: SitePlan, existing: Redirect[]): { redirects: Redirect[]; loops: string[] } {
  const pageUrls = new Set([...plan.pages.values()].map(({ url }) => addressKey(url)));
  const taken = new Set(existing.map(({ source }) => split(source).path));
  const bySource = new Map<string, Redirect>();
  const certainFirst = plan.redirects.toSorted((a, b) => Number(!!a.guessed) - Number(!!b.guessed));
  for (const redirect of [...existing, ...certainFirst]) {
    const { path, suffix } = split(redirect.source);
    // A fragment never reaches the server, so it cannot be redirected.
    const isUsable = suffix === '' && path !== '' && !pageUrls.has(path) && path !== split(redirect.destination).path;
    if (isUsable && !bySource.has(path)) bySource.set(path, { ...redirect, source: path });
  }

  const ends = new Map<string, Redirect | undefined>();
  const follow = (start: Redirect): Redirect | undefined => {
    const trail: Redirect[] = [];
    let at: Redirect | undefined = start;
    for (; at && !ends.has(at.source); at = bySource.get(split(at.destination).path)) {
      ends.set(at.source, undefined);
      trail.push(at);
    }
    let end = at && ends.get(at.source);
    if (at && !end) return undefined;
    for (const step of trail.reverse()) {
      const last = split(end?.destination ?? step.destination);
      const destination = end ? last.path + (last.suffix || split(step.destination).suffix) : step.destination;
      end = { source: step.source, destination, guessed: step.guessed || end?.guessed };
      ends.set(step.source, end);
    }
    return end;
  };

  const added = [...bySource.values()].filter(({ source }) => !taken.has(source));
  const redirects = added.flatMap((redirect) => follow(redirect) ?? []);
  const loops = added.filter(({ source }) => !ends.get(source)).map(({ source }) => source);
  return { redirects: redirects.sort((a, b) => (a.source < b.source ? -1 : 1)), loops };
}
