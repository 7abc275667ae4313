// Looking at a site rule by rule.
import { groupBy } from '../base/lists';
import { splice } from '../model/apply';
import type { RuleInfo } from '../model/change';
import { MANUAL_RULE } from '../model/fold';
import { countChanges } from '../review/change-summaries';
import { isFixId } from '../review/fixes';
import type { Site } from '../run/site';
import { cleanFolder } from '../state/rule-decisions';
import { changesOf, inFolder, isSafeAndPending, safePages, variedGroups, type Located } from '../workspace/rule-index';
import type { Workspace } from '../workspace/workspace';
import type { ChangeView, PageDetail, RuleView, SampleView } from './contract';
import { pageDetail } from './detail';
import { checkNamed } from './help';
import { hunksOf } from './hunks';
import type { Handlers } from './session';

export function ruleInfo(site: Site, id: string): RuleInfo {
  const check = checkNamed(id);
  const rule = site.proposer.rules.find((known) => known.id === id);
  return { id, title: rule?.title ?? check?.title ?? id, description: rule?.description ?? check?.help.text ?? '' };
}

const pagesIn = (changes: Located[]): number => new Set(changes.map(({ page }) => page)).size;
const countsOf = (changes: Located[]): RuleView['counts'] => countChanges(changes.map(({ change }) => change));

/** A fix addresses the output, so one that is applied is shown as it was offered. */
function proposedHunks({ source, output }: PageDetail, change: ChangeView, replaced?: string[]): SampleView['hunks'] {
  if (!isFixId(change.id))
    return hunksOf(
      source,
      change.edits.map((edit) => ({ ...edit.source, text: edit.proposed })),
    );
  let shift = 0;
  const parts = change.edits.map(({ output: { start, end }, proposed }, index) => {
    const was = replaced?.[index] ?? output.slice(start, end);
    const offered = { start: start + shift, end: start + shift + was.length, text: proposed };
    shift += was.length - (end - start);
    return { back: { start, end, text: was }, offered };
  });
  return hunksOf(
    splice(
      output,
      parts.map(({ back }) => back),
    ),
    parts.map(({ offered }) => offered),
  );
}

export function ruleHandlers(workspace: Workspace): Handlers<'rules' | 'ruleSamples'> {
  const { overview } = workspace;

  async function sampleOf(group: Located[], { page: id, change: sampled }: Located): Promise<SampleView[]> {
    const reviewed = await workspace.page(id);
    const detail = pageDetail(workspace.site, reviewed, 0);
    const change = detail.changes.find((other) => other.id === sampled.id);
    // The page has just changed upstream.
    if (!change) return [];
    const { id: changeId, summary, risk, state } = change;
    const replaced = reviewed[0].state.fixes.find((fix) => fix.id === changeId)?.parts?.map(({ was }) => was);
    const where = { page: id, sourcePath: detail.summary.sourcePath, changeId };
    const hunks = proposedHunks(detail, change, replaced);
    return [
      { group: sampled.group, counts: countsOf(group), pages: pagesIn(group), ...where, summary, risk, state, hunks },
    ];
  }

  return {
    rules: ({ folder }) => {
      const { site } = workspace;
      const analyses = inFolder(overview.analysesInOrder.values(), cleanFolder(folder));
      const all = changesOf(analyses, ({ rule }) => rule !== MANUAL_RULE);
      const rules = [...groupBy(all, ({ change }) => change.rule)].map(([id, changes]): RuleView => {
        const groups = new Set(changes.map(({ change }) => change.group)).size;
        return { ...ruleInfo(site, id), counts: countsOf(changes), pages: pagesIn(changes), groups };
      });
      const { taken, leftOut } = safePages(analyses);
      return {
        rules: rules.sort(
          ({ counts: a, id }, { counts: b, id: other }) =>
            b.review - a.review || b.changes - a.changes || id.localeCompare(other),
        ),
        standing: site.ruleDecisions.all.map((ruleDecision) => ({
          ...ruleDecision,
          ruleTitle: ruleInfo(site, ruleDecision.rule).title,
        })),
        safe: { changes: changesOf(taken, isSafeAndPending).length, pages: taken.length, leftOut },
        analysing: overview.remaining,
      };
    },

    ruleSamples: async ({ rule, folder, risk, state, offset, limit }) => {
      const analyses = inFolder(overview.analysesInOrder.values(), cleanFolder(folder));
      const changes = changesOf(analyses, (change) => change.rule === rule && change.risk === (risk ?? change.risk));
      const groups = variedGroups(changes).flatMap((group) => {
        const sample = group.find(({ change }) => change.state === (state ?? change.state));
        return sample ? { group, sample } : [];
      });
      const samples: SampleView[] = [];
      for (const { group, sample } of groups.slice(offset, offset + limit))
        samples.push(...(await sampleOf(group, sample)));
      return { total: groups.length, samples };
    },
  };
}
