import { apply } from '../model/apply';
import type { Proposal } from '../model/proposal';
import { joinRegions, mergeLines } from './merge';
import type { Page } from './page';
import { restoreReview } from './review';

/** A site file as it must read while only some pages exist. `partial` is what is proposed for those. */
export function narrowSiteFile(page: Page, partial: Proposal): Page {
  if (page.inPlace) return { ...page, ...restoreReview(partial, page.state), proposal: partial };
  const proposed = ({ source, changes }: Proposal): string => apply(source, changes);
  // Where a person's edit is about a page that is left out, it has to wait for that page.
  const output = joinRegions(mergeLines(proposed(page.proposal), page.laidOut.output, proposed(partial)), 'theirs');
  return { ...page, laidOut: { ...page.laidOut, output: page.laidOut.output && output } };
}
