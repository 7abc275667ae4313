// One fault is one finding, even when a migration rule flags it in the source and a check finds it in the output.
import type { Applied } from '../model/apply';
import { overlaps, type Range } from '../model/change';
import type { Finding } from '../model/finding';
import { LineIndex } from '../model/lines';
import type { FixOffer } from '../review/fix-offers';
import type { Page } from '../review/page';
import type { Settings } from '../settings/schema';

/** The checks for faults that a migration leaves in its output, and flags. */
const ALSO_FLAGGED = new Set([
  'link-broken',
  'image-missing',
  'image-case',
  'mdx-migrate-marker',
  'mdx-unknown-component',
  'mdx-unclosed-tag',
  'mdx-unresolved-import',
  'mdx-dropped-tag',
  'mdx-expression',
  'mdx-leftover-syntax',
  'mdx-theme-import',
]);

function rangeOf({ line, column, endLine = line, endColumn = column }: Finding, lines: LineIndex): Range {
  return { start: lines.offsetAt(line, column), end: lines.offsetAt(endLine, endColumn) };
}

/** All that a range of the source has become. */
export function inOutput({ start, end }: Range, { placed }: Applied): Range {
  const first = placed.find(({ source }) => source.end > start);
  const last = placed.findLast(({ source }) => source.start < end);
  const shift = (offset: number): number => {
    const before = placed.findLast(({ source }) => source.end <= offset);
    return before ? offset - before.source.end + before.output.end : offset;
  };
  return {
    start: first && first.source.start <= start ? first.output.start : shift(start),
    end: last && last.source.end >= end ? last.output.end : shift(end),
  };
}

const distance = (a: Range, b: Range): number => Math.abs(a.start - b.start) + Math.abs(a.end - b.end);

/**
 * The migration's finding stays, because it knows the cause, and takes the check's fix and help. It takes the check's
 * level too, if that is an error or was set in galley.yaml. It goes once a person has rewritten the text that it flags.
 */
export function mergeFindings(page: Page, faults: Finding[], offers: FixOffer[], settings: Settings): Finding[] {
  const { proposal, laidOut, draft } = page;
  const fixIds = new Map(offers.map(({ finding, id }) => [finding, id]));
  const withFix = (fault: Finding): Finding => (fixIds.has(fault) ? { ...fault, fixId: fixIds.get(fault) } : fault);
  if (proposal.findings.length === 0) return faults.map(withFix);

  const [sourceLines, outputLines] = [new LineIndex(proposal.source), new LineIndex(laidOut.output)];
  const left = new Set(faults);
  const flagged = proposal.findings.flatMap((finding) => {
    if (finding.side !== 'source' || finding.severity === 'info') return finding;
    const range = rangeOf(finding, sourceLines);
    const place = inOutput(range, laidOut);
    const [fault] = [...left]
      .filter((other) => ALSO_FLAGGED.has(other.rule) && overlaps(rangeOf(other, outputLines), place))
      .sort((a, b) => distance(rangeOf(a, outputLines), place) - distance(rangeOf(b, outputLines), place));
    if (!fault) return draft.manual.some((edit) => overlaps(edit, range)) ? [] : finding;
    left.delete(fault);
    const takesLevel = fault.severity === 'error' || settings.checks?.[fault.rule] !== undefined;
    return {
      ...finding,
      severity: takesLevel ? fault.severity : finding.severity,
      check: fault.rule,
      fixId: fixIds.get(fault),
    };
  });
  return [...flagged, ...[...left].map(withFix)];
}
