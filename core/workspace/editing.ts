// Saves what a reviewer does. Each step is all or nothing on disk, and one entry of the history.
import * as actions from '../review/actions';
import type { ChangeSummary } from '../review/change-summaries';
import { decideFixes, type FixAction } from '../review/fix-actions';
import { underCurrentIds } from '../review/review';
import type { Analysis } from '../run/analysis';
import { savePage, stateToStore } from '../run/load-page';
import type { Pages } from '../run/pages';
import { offersFor } from '../run/verify';
import { withLock } from '../state/lock';
import { emptyState, isPlainState, type PageState } from '../state/page-state';
import { isInFolder, type RuleDecision, type RuleScope } from '../state/rule-decisions';
import { History, replay, type StateChange, type Step } from './history';
import type { Overview } from './overview';
import { recountAfterDecision } from './recount';

/** A decision on many pages. */
export interface BulkDecision {
  state: actions.Verdict;
  pageIds: string[];
  /** The changes to decide, from those of a page as it is once the lock is held. */
  pick(analysis: Analysis): ChangeSummary[];
  /** Also decides, or reopens, a page as a whole once `pick` leaves it nothing else. */
  settles?(analysis: Analysis): boolean;
  /** A standing decision to make, or with no `state` to withdraw. */
  ruleDecision?: RuleScope & { state?: RuleDecision['state'] };
}

/** `state` is set where the page need not be read again to know how it stands. */
type Saved = Map<string, PageState | undefined>;

export class Editing {
  readonly history = new History();

  constructor(
    private readonly pages: Pages,
    private readonly overview: Overview,
  ) {}

  async act(ids: readonly string[], label: string, action: FixAction, typing: boolean): Promise<void> {
    const step: Step = { label, pages: new Map(), typedAt: typing ? performance.now() : undefined };
    await this.saving(async () => {
      for (const id of ids) step.pages.set(id, await this.actOn(id, action));
    });
    this.history.record(step);
  }

  /** Gives the pages that it altered, and how many changes now read differently. */
  async decideMany(
    decision: BulkDecision,
    labelFor: (changes: number, pages: number) => string,
  ): Promise<{ label: string; changes: number; ids: string[] }> {
    const { ruleDecisions } = this.pages.site;
    const step: Step = { label: '', pages: new Map(), isBulk: true };
    const saved: Saved = new Map();
    const before = new Map<string, Analysis>();
    await this.savingMany(saved, async () => {
      const { ruleDecision } = decision;
      if (ruleDecision && ruleDecisions.stateOf(ruleDecision) !== ruleDecision.state) {
        const { state: after, ...key } = ruleDecision;
        step.ruleDecision = { key, before: ruleDecisions.stateOf(key), after };
        ruleDecisions.write(key, after);
      }
      const covered = new Set(step.ruleDecision ? this.coveredBy(step.ruleDecision.key) : []);
      for (const id of new Set([...decision.pageIds, ...covered])) {
        before.set(id, this.overview.analyses.get(id) as Analysis);
        const change = await this.decideOn(id, decision, saved);
        if (change) step.pages.set(id, change);
        else if (!covered.has(id)) saved.delete(id);
      }
    });
    let changes = 0;
    const ids = [...saved.keys()].filter((id) => {
      const [was, now] = [before.get(id), this.overview.analyses.get(id)];
      const states = new Map(now?.changes.map((change) => [change.id, change.state]));
      const altered = was?.changes.filter((change) => states.get(change.id) !== change.state).length ?? 0;
      changes += altered;
      return altered > 0 || step.pages.has(id);
    });
    step.label = labelFor(changes, ids.length);
    this.history.record(step);
    return { label: step.label, changes, ids };
  }

  /** Undoes or redoes one step. */
  async travel(direction: 'undo' | 'redo'): Promise<{ ids: string[]; isBulk?: boolean }> {
    const { store, ruleDecisions } = this.pages.site;
    const saved: Saved = new Map();
    const step = await this.history.travel(direction, ({ pages, ruleDecision, isBulk }) =>
      this.savingMany(saved, async () => {
        // What another window has made of the rule since then stays.
        if (ruleDecision && ruleDecisions.stateOf(ruleDecision.key) === ruleDecision.before)
          ruleDecisions.write(ruleDecision.key, ruleDecision.after);
        for (const id of ruleDecision ? this.coveredBy(ruleDecision.key) : []) saved.set(id, this.plainState(id));
        for (const [id, change] of pages) {
          const plain = isBulk && change.isPartial ? this.plainState(id) : undefined;
          const state = replay(plain ?? stateToStore(await this.pages.load(id)), change);
          store.write(id, state, true);
          saved.set(id, plain && state);
        }
      }),
    );
    return { ids: [...saved.keys()], isBulk: step?.isBulk };
  }

  private saving(work: () => Promise<void>): Promise<void> {
    const { target, ruleDecisions } = this.pages.site;
    return withLock(target.root, async () => {
      ruleDecisions.read();
      try {
        await target.transaction(work);
      } catch (error) {
        ruleDecisions.read();
        throw error;
      }
    });
  }

  /** Also brings the overview up to date with the pages that `work` lists in `saved`. */
  private async savingMany(saved: Saved, work: () => Promise<void>): Promise<void> {
    const decisions = new Map<string, string>();
    await this.saving(async () => {
      await work();
      // The transaction still has the files in memory.
      for (const id of saved.keys()) decisions.set(id, this.pages.cache.decisionsOf(id));
    });
    const altered = [...saved].filter(
      ([id, state]) => state && this.overview.recount(id, state, decisions.get(id) ?? ''),
    );
    this.pages.cache.markChanged(altered.map(([id]) => id));
    for (const [id, state] of saved) if (!state) await this.overview.read(id);
  }

  private coveredBy({ rule, folder }: RuleScope): string[] {
    return [...this.overview.analyses].flatMap(([id, { changes }]) =>
      isInFolder(id, folder) && changes.some((change) => change.rule === rule) ? id : [],
    );
  }

  /** The stored state of a page whose analysis follows from its decisions alone. */
  private plainState(id: string): PageState | undefined {
    if (!this.overview.analyses.get(id)?.plain) return undefined;
    const state = this.pages.site.store.read(id);
    return isPlainState(state) ? state : undefined;
  }

  private async actOn(id: string, action: FixAction): Promise<StateChange> {
    const page = await this.pages.load(id);
    const before = stateToStore(page);
    const next = action(page, (edited) => offersFor(this.pages, edited));
    return { before, after: savePage(this.pages.site, next) };
  }

  private async decideOn(id: string, decision: BulkDecision, saved: Saved): Promise<StateChange | undefined> {
    const { store, ruleDecisions, units } = this.pages.site;
    const { state } = decision;
    const stored = this.plainState(id);
    const known = stored && this.overview.analyses.get(id);
    const decidedRules = ruleDecisions.on(id);
    const analysis = known
      ? this.pages.cache.knowsDecisionsOf(id)
        ? known
        : recountAfterDecision(known, stored, decidedRules)
      : await this.pages.analyse(await this.pages.load(id));
    const picked = decision.pick(analysis);
    const isWhole =
      state === 'pending' ||
      picked.filter((change) => change.state === 'pending').length === analysis.summary.counts.pending;
    const settles =
      decision.settles?.(analysis) &&
      isWhole &&
      analysis.summary.state !== (state === 'pending' ? 'undecided' : 'decided');
    saved.set(id, stored);
    if (picked.length === 0 && !settles) return undefined;
    const whole = settles ? { decidedAt: state === 'pending' ? undefined : analysis.sourceHash } : {};

    if (!stored || picked.some(({ outputs }) => !outputs)) {
      saved.set(id, undefined);
      const idsOf = (areFixes: boolean): string[] =>
        picked.flatMap((change) => (!change.outputs === areFixes ? change.id : []));
      return this.actOn(id, (page, offersOn) => {
        const next = actions.decide(idsOf(false), state)(decideFixes(idsOf(true), state)(page, offersOn));
        return { ...next, state: { ...next.state, ...whole } };
      });
    }

    // The history keeps only what differs, which is all that `replay` needs.
    const decisions = underCurrentIds(stored.decisions, analysis.changes);
    const before = { ...emptyState(), decidedAt: stored.decidedAt };
    // Deciding a page's last change is a look at it.
    const looked = state !== 'pending' && isWhole ? { decidedAt: analysis.sourceHash } : whole;
    const after = { ...emptyState(), decidedAt: stored.decidedAt, ...looked };
    for (const { id: changeId, rule, uniqueOnPage, outputs } of picked) {
      if (decisions[changeId]) before.decisions[changeId] = decisions[changeId];
      delete decisions[changeId];
      if (!outputs || (state === 'pending' && !decidedRules[rule])) continue;
      const output = outputs[state === 'rejected' ? state : 'accepted'];
      decisions[changeId] = after.decisions[changeId] = { rule, state, output, sole: uniqueOnPage };
    }
    const next = { ...stored, ...looked, decisions, sourceHash: units.has(id) ? analysis.sourceHash : undefined };
    store.write(id, next, true);
    saved.set(id, next);
    return { before, after, isPartial: true };
  }
}
