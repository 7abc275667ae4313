// A target adjusts the proposed output, but every edit must address the source. This carries them back.
import { addTo } from '../base/lists';
import { firstEndingAfter } from '../markdown/document';
import { byPosition, layOut, splice, type PlacedEdit } from '../model/apply';
import type { Change, Edit, Range, Risk } from '../model/change';
import { sourceFinding } from '../model/finding';
import { lineEnding, LineIndex } from '../model/lines';
import type { Proposal } from '../model/proposal';
import type { Unit } from '../model/unit';
import type { TargetPlatform } from '../platforms/types';
import { ChangeList } from '../rules/change-list';
import { fileOf } from './snippets';

/** A run of the output: what one edit wrote, or text that is kept from the source. */
interface Stretch extends Range {
  sourceStart: number;
  writtenBy?: PlacedEdit;
}

/** An adjustment of kept text is a change of its own. One of text that a change wrote becomes part of that change. */
export function withAdjustments(proposal: Proposal, target: TargetPlatform, unit: Unit): Proposal {
  if (!target.adjust || proposal.failed) return proposal;
  const { source } = proposal;
  const { output, placed } = layOut(source, proposal.changes, {});
  const adjustments = target.adjust(output, unit);
  if (adjustments.length === 0) return proposal;

  const runs = stretchesOf(placed, output.length);
  const eol = lineEnding(source);
  const added = new ChangeList(source);
  const amendments = new Map<string, { at: PlacedEdit; edit: Edit; risk?: Risk }[]>();
  const findings = [...proposal.findings];
  let lines: LineIndex | undefined;

  for (const adjustment of adjustments) {
    const { rule, summary, risk, loss } = adjustment;
    const pieces = adjustment.edits.flatMap((edit) => split(edit, runs));
    const edits: Edit[] = [];
    for (const { run, edit } of pieces) {
      const at = run.writtenBy;
      if (!at) edits.push({ ...edit, start: run.sourceStart + edit.start, end: run.sourceStart + edit.end });
      else addTo(amendments, at.changeId, { at, edit: { ...edit, text: edit.text.replace(/\r?\n/g, eol) }, risk });
    }
    added.add({ rule, summary, risk, edits, removes: loss ? edits : undefined });
    if (loss === undefined) continue;
    const position = (lines ??= new LineIndex(source)).positionAt(edits[0]?.start ?? pieces[0]?.run.sourceStart ?? 0);
    findings.push(sourceFinding({ file: fileOf(unit), ...position }, rule, 'warning', loss));
  }

  const amended = proposal.changes.map((change): Change => {
    const own = amendments.get(change.id);
    if (!own) return change;
    const edits = change.edits.map((edit, index) => {
      const within = own.filter(({ at }) => at.editIndex === index).map((each) => each.edit);
      return { ...edit, text: splice(edit.text, within.sort(byPosition)) };
    });
    return { ...change, edits, risk: own.some(({ risk }) => risk === 'review') ? 'review' : change.risk };
  });
  const startOf = ({ edits }: Change): number => edits[0]?.start ?? 0;
  const changes = [...amended, ...added.finish([])].sort((a, b) => startOf(a) - startOf(b));
  return { ...proposal, changes, findings };
}

function stretchesOf(placed: PlacedEdit[], length: number): Stretch[] {
  const runs: Stretch[] = [];
  let kept = { start: 0, sourceStart: 0 };
  for (const each of placed) {
    runs.push({ ...kept, end: each.output.start }, { ...each.output, sourceStart: each.source.start, writtenBy: each });
    kept = { start: each.output.end, sourceStart: each.source.end };
  }
  // The last run reaches past the end, so that text can be added there.
  return [...runs.filter(({ start, end }) => end > start), { ...kept, end: length + 1 }];
}

/** The parts of an edit in each run that it touches, with offsets into that run. The first has all the new text. */
function split({ start, end, text }: Edit, runs: Stretch[]): { run: Stretch; edit: Edit }[] {
  let first = firstEndingAfter(runs, start, (run) => run);
  // Between two written texts, an insertion goes with the earlier.
  if (start === end && runs[first]?.start === start && runs[first]?.writtenBy && runs[first - 1]?.writtenBy) first--;
  const last = start === end ? first : firstEndingAfter(runs, end - 1, (run) => run);
  return runs.slice(first, last + 1).map((run, index) => ({
    run,
    edit: {
      start: Math.max(start, run.start) - run.start,
      end: Math.min(end, run.end) - run.start,
      text: index === 0 ? text : '',
    },
  }));
}
