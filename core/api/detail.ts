import { contentHash } from '../files/text';
import type { PageAlert } from '../model/alert';
import { isApplied } from '../model/apply';
import type { RuleInfo } from '../model/change';
import { EditorText, toEditorText } from '../model/editor-text';
import { allChanges, MANUAL_RULE } from '../model/fold';
import type { ChangeView, EditView, PageDetail } from '../model/views';
import type { AlertView } from '../model/views/drift';
import { changeStatusesOf } from '../review/change-status';
import type { Page } from '../review/page';
import { isAmbiguous, type Analysis } from '../run/analysis';
import type { Site } from '../run/site';
import { urlsOf } from '../run/slug-rows';
import { hunksOf } from '../workspace/since';
import type { Reviewed } from '../workspace/workspace';
import { fixViews } from './fix-views';
import { checkNamed } from './help';

const HAND_EDIT: RuleInfo = {
  id: MANUAL_RULE,
  title: 'Hand edit',
  description: 'Text that a person typed in the output.',
};

function changeViews(
  page: Page,
  { offers, changes: summaries }: Analysis,
  source: EditorText,
  output: EditorText,
  rules: readonly RuleInfo[],
): ChangeView[] {
  const { draft } = page;
  const changes = new Map(allChanges(draft).map((change) => [change.id, change]));
  const edits = new Map<string, EditView[]>();
  for (const placed of page.laidOut.placed) {
    const views = edits.get(placed.changeId) ?? [];
    const proposed = toEditorText(changes.get(placed.changeId)?.edits[placed.editIndex]?.text ?? '');
    views[placed.editIndex] = {
      source: source.fromRaw(placed.source),
      output: output.fromRaw(placed.output),
      proposed,
    };
    edits.set(placed.changeId, views);
  }
  const firstOffset = (view: ChangeView): number => Math.min(...view.edits.map((edit) => edit.output.start));
  const statuses = changeStatusesOf(page);
  const summaryOf = new Map(summaries.map((change) => [change.id, change]));
  return statuses.changes
    .map(({ change, state }): ChangeView => {
      const { id, stage, rule, summary, risk } = change;
      const info = stage === 'manual' ? HAND_EDIT : rules.find((known) => known.id === rule);
      return {
        ...{ id, stage, rule, summary, risk },
        state: summaryOf.get(id)?.state ?? state,
        standing: summaryOf.get(id)?.standing,
        ruleTitle: info?.title ?? rule,
        ruleDescription: info?.description ?? '',
        decidable: !change.follows || state === 'edited',
        applied: isApplied(change, draft.decisions),
        reopened: state === 'pending' && page.reopened.has(id),
        edits: edits.get(id) ?? [],
      };
    })
    .concat(fixViews(statuses.fixes, offers, [...edits.values()].flat()))
    .sort((a, b) => firstOffset(a) - firstOffset(b));
}

function alertView({
  id,
  level,
  state,
  line,
  section,
  message,
  symbol,
  commit,
  diff,
  changeIds,
}: PageAlert): AlertView {
  const lines = (code: string): string => (code === '' ? '' : `${toEditorText(code).trimEnd()}\n`);
  return {
    ...{ id, level, state, line, section, message, changeIds, isAboutCode: symbol !== '' },
    commit: commit && { id: commit.id, subject: commit.subject, author: commit.author, date: commit.date },
    code: diff && { file: diff.file, hunks: hunksOf(lines(diff.before), lines(diff.after)) },
  };
}

export const proposalIdOf = ({ proposal }: Page): string =>
  contentHash(JSON.stringify([proposal.sourceHash, proposal.changes.map(({ id, edits }) => [id, edits])]));

export function pageDetail(site: Site, [page, analysis]: Reviewed, revision: number): PageDetail {
  const { summary, findings, comments } = analysis;
  const source = new EditorText(page.draft.source);
  const output = new EditorText(page.laidOut.output);
  const urls = page.unit && site.task.movesPages ? urlsOf(site, page.unit) : undefined;
  return {
    summary,
    revision,
    proposalId: proposalIdOf(page),
    source: source.text,
    output: output.text,
    changes: changeViews(page, analysis, source, output, site.proposer.rules),
    findings: findings.map((finding) => ({ check: checkNamed(finding.rule)?.id, ...finding })),
    alerts: analysis.alerts.map(alertView).sort((a, b) => a.line - b.line),
    comments,
    conflicts: page.conflicts.map(({ range, cause, ...view }) => view),
    candidates: isAmbiguous(page) ? (page.unit?.candidates ?? []) : [],
    oldUrl: urls?.oldUrl || undefined,
    newUrl: urls?.newUrl || undefined,
  };
}
