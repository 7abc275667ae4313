// Deciding many pages at once.
import { counted } from '../base/words';
import { UserError } from '../model/errors';
import { VERBS, type Verdict } from '../review/actions';
import type { ChangeSummary } from '../review/change-summaries';
import { failsAProof, type Analysis } from '../run/analysis';
import { cleanFolder } from '../state/rule-decisions';
import type { BulkDecision } from '../workspace/editing';
import { inFolder, isDecidable, isSafeAndPending, leftOut, safePages } from '../workspace/rule-index';
import type { Workspace } from '../workspace/workspace';
import type { BulkResult, LeftOutPage } from './contract';
import { ruleInfo } from './rule-handlers';
import type { Handlers } from './session';

const idsOf = (analyses: Analysis[]): string[] => analyses.map(({ summary }) => summary.id);

/** What a person typed is never undone in bulk, and what they decided only when they point at it. */
const isOpenTo = (verdict: Verdict, { state }: ChangeSummary, isNamed = false): boolean =>
  state !== verdict && state !== 'edited' && (isNamed || verdict === 'pending' || state === 'pending');

export function bulkHandlers(
  workspace: Workspace,
): Handlers<'decideRule' | 'decidePages' | 'acceptSafe' | 'withdrawStanding'> {
  async function run(
    decision: BulkDecision,
    left: LeftOutPage[],
    labelFor: (changes: number, pages: number) => string,
  ): Promise<BulkResult> {
    const { label, changes, ids } = await workspace.decideMany(decision, labelFor);
    return { label, changes, pages: ids.length, leftOut: left };
  }
  const titleOf = (rule: string, folder?: string): string =>
    `“${ruleInfo(workspace.site, rule).title}”${folder ? ` in ${folder}` : ''}`;

  return {
    decideRule: async ({ rule, state, risk, pages, groups, changes, standing, ...rest }) => {
      const folder = cleanFolder(rest.folder);
      const isSelection = !!(pages ?? groups ?? changes);
      if (standing && (isSelection || state === 'pending'))
        throw new UserError('A standing decision accepts or rejects a rule for the site or for a folder.');
      if (standing && state === 'rejected' && risk)
        throw new UserError('A standing rejection covers all changes of a rule, whatever their risk.');
      const analyses = inFolder(await workspace.allAnalyses(standing ? 'fresh' : 'any'), folder);
      const ofRule = analyses.flatMap((analysis) => analysis.changes.filter((change) => change.rule === rule));
      if (!ofRule.some(({ outputs }) => outputs) && !workspace.site.proposer.rules.some(({ id }) => id === rule)) {
        if (ofRule.length === 0) throw new UserError(`No change here comes from a rule called ${rule}.`);
        if (standing) throw new UserError('A fix is only written once it is accepted, so no decision on it can stand.');
      }

      const [inPages, inGroups] = [pages && new Set(pages), groups && new Set(groups)];
      const named = changes && new Set(changes.map(({ page, changeId }) => `${page}\0${changeId}`));
      const pick = ({ summary: { id }, changes: summaries }: Analysis): ChangeSummary[] =>
        summaries.filter(
          (change) =>
            change.rule === rule &&
            change.risk === (risk ?? change.risk) &&
            isOpenTo(state, change, !!(inGroups ?? named)) &&
            (inPages?.has(id) ?? true) &&
            (inGroups?.has(change.group) ?? true) &&
            (named?.has(`${id}\0${change.id}`) ?? true),
        );
      const affected = analyses.filter((analysis) => pick(analysis).length > 0);
      const withdraws = state === 'pending' && !isSelection && !risk;
      const ruleDecision =
        standing || withdraws ? { rule, folder, state: state === 'pending' ? undefined : state } : undefined;
      return run(
        { state, pageIds: idsOf(affected.filter(isDecidable)), pick, ruleDecision },
        affected.filter((analysis) => !isDecidable(analysis)).map(leftOut),
        (count) =>
          standing
            ? `Always ${VERBS[state].toLowerCase()} ${titleOf(rule, folder)}`
            : `${VERBS[state]} ${counted(count, 'change')} of ${titleOf(rule, folder)}`,
      );
    },

    decidePages: async ({ pages, state }) => {
      const chosen: Analysis[] = [];
      for (const id of new Set(pages))
        chosen.push(workspace.overview.analyses.get(id) ?? (await workspace.page(id))[1]);
      const pick = ({ changes }: Analysis): ChangeSummary[] => changes.filter((change) => isOpenTo(state, change));
      return run(
        { state, pageIds: idsOf(chosen.filter(isDecidable)), pick, settles: () => true },
        chosen.filter((analysis) => !isDecidable(analysis)).map(leftOut),
        (_, count) => `${VERBS[state]} ${counted(count, 'page')}`,
      );
    },

    acceptSafe: async ({ folder }) => {
      const safe = safePages(inFolder(await workspace.allAnalyses(), cleanFolder(folder)));
      const pick = ({ summary, changes }: Analysis): ChangeSummary[] =>
        failsAProof(summary) ? [] : changes.filter(isSafeAndPending);
      return run(
        {
          state: 'accepted',
          pageIds: idsOf(safe.taken),
          pick,
          settles: ({ summary }) => !summary.changedSinceSeen && !summary.openAlerts,
        },
        safe.leftOut,
        (changes, pages) => `Accept ${changes > 0 ? counted(changes, 'safe change') : counted(pages, 'page')}`,
      );
    },

    withdrawStanding: ({ rule, ...rest }) => {
      const ruleDecision = { rule, folder: cleanFolder(rest.folder) };
      const title = titleOf(rule, ruleDecision.folder);
      if (!workspace.site.ruleDecisions.stateOf(ruleDecision)) throw new UserError(`No decision stands on ${title}.`);
      return run(
        { state: 'pending', pageIds: [], pick: () => [], ruleDecision },
        [],
        () => `Withdraw the decision on ${title}`,
      );
    },
  };
}
