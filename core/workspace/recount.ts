// A page's analysis under other decisions, worked out without reading the page.
import { countChanges, heldToProofs } from '../review/change-summaries';
import { decisionOn, underCurrentIds } from '../review/review';
import { failsAProof, progressOf, type Analysis } from '../run/analysis';
import { riskOf } from '../run/risk';
import type { PageState } from '../state/page-state';
import type { DecidedRules } from '../state/rule-decisions';

/** Only for a `plain` analysis. Its findings and proofs hold as long as the same changes are rejected. */
export function recountAfterDecision(analysis: Analysis, state: PageState, decidedRules: DecidedRules): Analysis {
  const stored = underCurrentIds(state.decisions, analysis.changes);
  const fails = failsAProof(analysis.summary);
  const changes = analysis.changes.map((change) => {
    const { outputs, id, rule, risk } = change;
    if (!outputs) return change;
    const { state = 'pending', standing } = decisionOn(risk, stored[id], (as) => outputs[as], decidedRules[rule]) ?? {};
    const isSame = !change.heldBack && state === change.state && standing === change.standing;
    return isSame ? change : heldToProofs({ ...change, state, standing, heldBack: undefined }, fails);
  });
  const counts = { ...analysis.summary.counts, ...countChanges(changes) };
  const summary = { ...analysis.summary, counts, state: progressOf(counts, analysis, state) };
  return { ...analysis, changes, summary: { ...summary, risk: riskOf(summary) } };
}

export const rejectsTheSame = (a: Analysis, b: Analysis): boolean =>
  a.changes.every(({ state }, index) => (state === 'rejected') === (b.changes[index]?.state === 'rejected'));
