// A page that was decided or checked, and whose source has changed since, waits for another look.
import { contentHash } from '../files/text';
import { withCrlf, withLf } from '../git/line-endings';
import type { Page } from '../review/page';
import { pendingChanges } from '../review/review';
import { rememberBase } from '../state/bases';
import type { PageState } from '../state/page-state';
import type { Site } from './site';

/** A colleague's git may have checked the same source out with other line ends. */
function isSourceOf({ proposal }: Page, hash: string): boolean {
  if (hash === proposal.sourceHash) return true;
  const bytes = Buffer.from(proposal.fileText ?? proposal.source);
  return [withLf(bytes), withCrlf(bytes)].some((version) => contentHash(version) === hash);
}

/** The hash of the source at the last look. Undefined when there was none, or nothing is new. */
export function unseenSince(site: Site, page: Page): string | undefined {
  const { unit, state, proposal, inPlace, laidOut } = page;
  const isUntouched = inPlace && !state.written && laidOut.output === proposal.source;
  // Alerts say what is stale, and a page is edited many times between two of them.
  if (!unit || proposal.failed || isUntouched || site.proposer.alertsOf) return undefined;
  const row = site.rowOf(page.id);
  const checkedAt = row?.manuallyChecked ? (state.checkedAt ?? row.migratedHash) : undefined;
  const looks = [state.decidedAt, checkedAt].flatMap((hash) => hash || []);
  return looks.some((hash) => isSourceOf(page, hash)) ? undefined : looks[0];
}

/** A page also counts as looked at when its last change is decided. The text is kept, to compare with later. */
export function withLook(page: Page, state: PageState): PageState {
  const { unit, draft, proposal } = page;
  if (!unit) return state;
  const isDecided = draft.changes.some(({ follows }) => !follows) && pendingChanges(draft).length === 0;
  const decidedAt = state.decidedAt ?? (isDecided ? proposal.sourceHash : undefined);
  if (decidedAt === proposal.sourceHash) rememberBase(proposal.fileText ?? proposal.source);
  return { ...state, decidedAt };
}

/** A tick is a look, too. */
export function withTick({ state, proposal }: Page, checked: boolean): PageState {
  if (!checked) return { ...state, checkedAt: undefined };
  rememberBase(proposal.fileText ?? proposal.source);
  return { ...state, checkedAt: proposal.sourceHash, decidedAt: state.decidedAt && proposal.sourceHash };
}

/** Decides no change, and leaves the tick alone. */
export const markSeen = (page: Page): Page => ({
  ...page,
  state: { ...page.state, decidedAt: page.proposal.sourceHash },
});
