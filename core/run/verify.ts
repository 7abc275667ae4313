// The two steps that verify a page's output: its proofs, which need only the page, and its checks against the site.
import { messageOf } from '../model/errors';
import { findingOn, type Finding } from '../model/finding';
import { fixOffers, type FixOffer } from '../review/fix-offers';
import type { Page } from '../review/page';
import type { Pages } from './pages';
import type { Checked, Upcoming } from './planned-site';
import { lostFrom, type OutputFacts } from './prepare';
import { offeredSuggestions } from './suggestion-offers';
import { targetStatusOf, type TargetStatus } from './target-status';

export const CHECK_FAILED = 'check-failed';

export interface ProvedPage {
  page: Page;
  status: TargetStatus;
  /** What its output has lost. Absent where nothing was proved. */
  lost?: Finding[];
  /** Set where it is not to be checked: why not, if that is a fault. */
  unchecked?: Finding[];
}

const failureOn = ({ targetPath }: Page, error: unknown): Finding[] => [
  findingOn(targetPath, CHECK_FAILED, 'error', `Galley could not check this page: ${messageOf(error)}`),
];

/** Also puts its output into the planned site. */
export async function provedPage(pages: Pages, page: Page, forced = false, known?: OutputFacts): Promise<ProvedPage> {
  const status = targetStatusOf(pages.site, page, forced);
  if (page.proposal.failed || status.byHand || status.absent) {
    pages.planned.takeAsKnown(page.id, { assets: page.proposal.assets });
    return { page, status, unchecked: [] };
  }
  try {
    const lost = await lostFrom(pages, page, known);
    pages.planned.add(page, known);
    return { page, status, lost };
  } catch (error) {
    return { page, status, unchecked: failureOn(page, error) };
  }
}

export function checkPage({ planned }: Pages, { page, unchecked }: ProvedPage, upcoming?: Upcoming): Checked {
  if (unchecked) return { faults: unchecked, dependsOn: [], lacksFiles: false };
  try {
    return planned.check(page, upcoming);
  } catch (error) {
    return { faults: failureOn(page, error), dependsOn: [], lacksFiles: false };
  }
}

/** The fixes for an output that a reviewer is in the middle of changing. Other pages' checks do not see it. */
export function offersFor(pages: Pages, page: Page): FixOffer[] {
  const status = targetStatusOf(pages.site, page, false);
  if (page.proposal.failed || status.byHand) return [];
  const { faults } = checkPage(pages, { page, status, unchecked: status.absent ? [] : undefined });
  return fixOffers(page.laidOut.output, [...faults, ...offeredSuggestions(pages.site, page)], page.state.fixes);
}
