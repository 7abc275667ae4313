import { closest, distance } from 'fastest-levenshtein';
import type { Range } from '../../../model/change';
import { decodePath } from '../../../rules/address';
import { asAddress } from '../../sites/suggest';
import type { PageAddress, Check, Problem, Resolution, Site } from '../../types';
import { SETUP_PAGE } from './examples';
import { missingProblem, resolutionsOf } from './resolutions';

const MAX_DIFFERENCE = 0.17;
/** The top of any page, text to highlight, and a route of a script. */
const NEEDS_NO_ANCHOR = /^(top$|$|:~:|[/!])/;

const lettersOf = (id: string): string => id.toLowerCase().replace(/[^\p{L}\d]/gu, '');

/** One with the same letters, as another platform spells it; else a near spelling; else one with words more or fewer. */
function nearestAnchor(wanted: string, anchors: string[]): string | undefined {
  const letters = lettersOf(wanted);
  if (letters === '' || anchors.length === 0) return undefined;
  const byLetters = new Map(anchors.toReversed().map((anchor) => [lettersOf(anchor), anchor]));
  const nearest = closest(letters, [...byLetters.keys()]);
  if (distance(letters, nearest) <= Math.ceil(letters.length * MAX_DIFFERENCE)) return byLetters.get(nearest);
  const holds = (long: string, short: string): boolean => short.length * 2 >= long.length && long.includes(short);
  return [...byLetters].find(([other]) => holds(other, letters) || holds(letters, other))?.[1];
}

function anchorProblem(at: Range, href: string, found: Resolution, site: Site): Problem | undefined {
  if (found.kind !== 'page' || NEEDS_NO_ANCHOR.test(found.fragment)) return undefined;
  const anchors = site.anchorsOf(found.path);
  const wanted = decodePath(found.fragment.split(':~:')[0] ?? '');
  const spellings = [wanted, found.fragment, site.platform.readFragment?.(wanted) ?? wanted];
  if (!anchors || spellings.some((spelling) => anchors.has(spelling))) return undefined;
  const nearest = href.endsWith(`#${found.fragment}`) ? nearestAnchor(wanted, [...anchors]) : undefined;
  const suggestion = nearest && `${href.split('#')[0]?.replaceAll(' ', '%20')}#${asAddress(nearest)}`;
  return missingProblem(at, `${found.path} has no anchor #${wanted}`, { suggestion });
}

export const linkAnchor: Check = {
  id: 'link-anchor',
  title: 'Link to a missing anchor',
  severity: 'error',
  help: {
    text: 'The part after `#` must be the id of a heading or an element in the page, or in a snippet that it shows. Each platform makes ids in its own way. The fix offers the nearest id, for review.',
    examples: [{ bad: 'See [Install](/setup#instal).\n', good: 'See [Install](/setup#install).\n', files: SETUP_PAGE }],
  },
  runInSite(file, site, report) {
    const reported = new Set<PageAddress>();
    for (const { address, found } of resolutionsOf(file, site)) {
      const problem = !reported.has(address) && anchorProblem(address, address.href, found, site);
      if (!problem) continue;
      reported.add(address);
      report(problem);
    }
  },
  runOnSite(site, report) {
    const { links, redirects } = site.config();
    for (const link of [...links, ...redirects.map(({ destination }) => destination)]) {
      if (link.value.indexOf('#') <= 0) continue;
      const found = site.resolve({ href: link.value, usage: 'link', form: 'attribute' }, link.path, 'index');
      const problem = anchorProblem(link, link.value, found, site);
      if (problem) report(link.path, problem);
    }
  },
};
