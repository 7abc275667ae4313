import { isDeepStrictEqual } from 'node:util';
import type { HistoryView } from '../model/views';
import type { PageState } from '../state/page-state';
import type { RuleDecision, RuleScope } from '../state/rule-decisions';

const MAX_STEPS = 500;
/** A longer pause in typing starts a new step. */
const TYPING_PAUSE_MS = 1500;

export interface StateChange {
  before: PageState;
  after: PageState;
  /** The two states hold only the decisions that differ. */
  isPartial?: boolean;
}

/** One thing that can be undone. It may cover many pages. */
export interface Step {
  label: string;
  pages: Map<string, StateChange>;
  ruleDecision?: { key: RuleScope; before?: RuleDecision['state']; after?: RuleDecision['state'] };
  isBulk?: boolean;
  /** Set on typing, which joins the step before it. */
  typedAt?: number;
}

const plain = <T>(value: T): T => JSON.parse(JSON.stringify(value)) as T;

function replayList<T>(current: T[], from: T[], to: T[], keyOf: (item: T) => string): T[] {
  const byKey = (items: T[]): Record<string, T> => Object.fromEntries(items.map((item) => [`#${keyOf(item)}`, item]));
  return isDeepStrictEqual(current, from) ? to : Object.values(replayRecord(byKey(current), byKey(from), byKey(to)));
}

function replayRecord<T>(
  current: Record<string, T>,
  from: Record<string, T>,
  to: Record<string, T>,
): Record<string, T> {
  const result = { ...current };
  for (const key of Object.keys({ ...from, ...to })) {
    const value = to[key];
    if (isDeepStrictEqual(from[key], value)) continue;
    if (value === undefined) delete result[key];
    else result[key] = value;
  }
  return result;
}

/** Makes the difference between two states in a third, so that undoing keeps what another window has done since. */
export function replay(state: PageState, change: StateChange): PageState {
  const states = [state, change.before, change.after] as const;
  const [current, from, to] = change.isPartial ? states : plain(states);
  return {
    ...current,
    // Resolving a conflict with an outside edit moves the base of the merge.
    written: isDeepStrictEqual(current.written, from.written) ? to.written : current.written,
    decidedAt: from.decidedAt === to.decidedAt ? current.decidedAt : to.decidedAt,
    decisions: replayRecord(current.decisions, from.decisions, to.decisions),
    edits: replayList(current.edits, from.edits, to.edits, ({ at }) =>
      [at.before, at.text, at.after, at.twin].join('\0'),
    ),
    fixes: replayList(current.fixes, from.fixes, to.fixes, ({ id, state }) => `${state} ${id}`),
    comments: replayList(current.comments, from.comments, to.comments, ({ id }) => id),
  };
}

function reversed({ pages, ruleDecision, ...step }: Step): Step {
  const swap = <T extends { before?: unknown; after?: unknown }>(change: T): T => ({
    ...change,
    before: change.after,
    after: change.before,
  });
  return {
    ...step,
    pages: new Map([...pages].map(([id, change]) => [id, swap(change)])),
    ruleDecision: ruleDecision && swap(ruleDecision),
  };
}

export class History {
  private done: Step[] = [];
  private undone: Step[] = [];

  get view(): HistoryView {
    return { undo: this.done.at(-1)?.label, redo: this.undone.at(-1)?.label };
  }

  record(step: Step): void {
    const isIdle = ({ before, after }: StateChange): boolean => isDeepStrictEqual(plain(before), plain(after));
    if (!step.ruleDecision && [...step.pages.values()].every(isIdle)) return;
    const last = this.undone.length === 0 ? this.done.at(-1) : undefined;
    this.undone = [];
    const [id, change] = [...step.pages][0] ?? [];
    const earlier = id === undefined ? undefined : last?.pages.get(id);
    const continues = step.typedAt !== undefined && step.typedAt - (last?.typedAt ?? -Infinity) < TYPING_PAUSE_MS;
    if (last && earlier && change && continues && isDeepStrictEqual(plain(earlier.after), plain(change.before))) {
      earlier.after = change.after;
      last.typedAt = step.typedAt;
    } else this.done = [...this.done.slice(1 - MAX_STEPS), step];
  }

  /** Moves one step. `apply` gets the changes to replay, and if it throws the step stays where it was. */
  async travel(direction: 'undo' | 'redo', apply: (step: Step) => Promise<void>): Promise<Step | undefined> {
    const [from, to] = direction === 'undo' ? [this.done, this.undone] : [this.undone, this.done];
    const step = from.at(-1);
    if (!step) return undefined;
    await apply(direction === 'undo' ? reversed(step) : step);
    from.pop();
    to.push({ ...step, typedAt: undefined });
    return step;
  }

  /** For pages that are gone, or whose hand edits have become part of their source. */
  forget(ids: readonly string[]): void {
    if (ids.length === 0) return;
    const isKept = ({ pages, ruleDecision, isBulk }: Step): boolean => {
      const lost = ids.filter((id) => pages.delete(id));
      return lost.length === 0 || (!!isBulk && (pages.size > 0 || !!ruleDecision));
    };
    this.done = this.done.filter(isKept);
    this.undone = this.undone.filter(isKept);
  }
}
