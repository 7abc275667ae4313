import { layOutDraft } from '../model/fold';
import type { Proposal } from '../model/proposal';
import { joinRegions } from '../review/merge';
import type { Page } from '../review/page';
import { restoreReview, storeReview } from '../review/review';

/** A site file as it must read while only some pages exist. `partial` is what is proposed for those. */
export function narrowSiteFile(page: Page, partial: Proposal): Page {
  const review = restoreReview(partial, storeReview(page.state, page), page.decidedRules);
  const decisions = { ...review.draft.decisions };
  // Where a person's edit is about a page that is left out, it has to wait for that page.
  for (const { clash } of review.stranded) {
    if (clash)
      decisions[clash.changeId] = {
        state: 'edited',
        texts: clash.texts.with(clash.part, joinRegions(clash.regions, 'theirs')),
      };
  }
  const laidOut = layOutDraft({ ...review.draft, decisions });
  return page.inPlace ? { ...page, ...review, laidOut, proposal: partial } : { ...page, laidOut };
}
