import { listsOf, unknownComponentsOf, type ListName } from '../../core/run/status';
import { readStatus } from '../../core/tasks/status';
import { tuneEngine } from '../engine';
import { requestFor, type FolderOptions } from '../folders';
import { needsAPerson } from '../needs';
import { count, findingLines, print, printJson, progressLine, setExitCode, statsLine } from '../output';

const NAMED = 10;

const HEADINGS: Record<ListName, string> = {
  undecided: 'Undecided',
  conflicts: 'In conflict',
  stale: 'Stale (the source changed after it was migrated)',
  unwritten: 'Not written as it now stands',
  failing: 'Failing',
  contentLost: 'Content proof failed',
  addressesLost: 'Address proof failed',
  unchecked: 'Not manually checked',
  changedSinceChecked: 'Changed since manually checked',
};

function section(heading: string, paths: string[]): string[] {
  if (paths.length === 0) return [];
  const more = paths.length > NAMED ? [`and ${paths.length - NAMED} more (--json lists them all)`] : [];
  return ['', `${heading}: ${paths.length}`, ...[...paths.slice(0, NAMED), ...more].map((path) => `  ${path}`)];
}

export async function runStatus(options: FolderOptions & { json?: boolean; stats?: boolean }): Promise<void> {
  tuneEngine();
  const work = { onProgress: progressLine('Reading') };
  const { site, analyses, findings, totals, stats } = await readStatus(requestFor(options), work);
  const files = analyses.map(({ summary }) => summary);
  const lists = listsOf(files);
  const passing = (proof: 'content' | 'addresses'): number =>
    files.filter(({ kind, proofs }) => kind === 'page' && proofs[proof] === 'passed').length;
  setExitCode(findings);
  if (options.json)
    return printJson({
      pages: totals,
      ...lists,
      unknownComponents: unknownComponentsOf(analyses),
      files,
      findings,
      stats: options.stats && stats,
    });
  print([
    `${site.proposer.siteName}: ${count(totals.total, 'page')}, ${totals.decided} decided, ${totals.written} written, ${totals.checked} manually checked.`,
    `Proofs passed: content ${passing('content')} of ${totals.total}, addresses ${passing('addresses')} of ${totals.total}.`,
    ...Object.entries(HEADINGS).flatMap(([name, heading]) => section(heading, lists[name as ListName])),
    '',
    ...findingLines(findings),
    ...(options.stats ? [statsLine(stats)] : []),
    ...needsAPerson(site, analyses, findings),
  ]);
}
