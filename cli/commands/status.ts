import { listsOf, unknownComponentsOf, type ListName } from '../../core/run/status';
import { needsAPerson } from '../needs';
import { count, findingLines, print, printJson, setExitCode } from '../output';
import { openPages, type FolderOptions } from '../site';
import { readStatus } from '../status';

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
  const more = paths.length > NAMED ? [`and ${paths.length - NAMED} more (--json lists them all)`] : [];
  return paths.length === 0
    ? []
    : ['', `${heading}: ${paths.length}`, ...[...paths.slice(0, NAMED), ...more].map((path) => `  ${path}`)];
}

export async function runStatus(options: FolderOptions & { json?: boolean }): Promise<void> {
  const pages = await openPages(options);
  const { analyses, findings, totals } = await readStatus(pages);
  const files = analyses.map(({ summary }) => summary);
  const lists = listsOf(files);
  const passing = (proof: 'content' | 'addresses'): number =>
    files.filter(({ kind, proofs }) => kind === 'page' && proofs[proof] === 'passed').length;
  setExitCode(findings);
  if (options.json)
    return printJson({ pages: totals, ...lists, unknownComponents: unknownComponentsOf(analyses), files, findings });
  print([
    `${pages.site.proposer.siteName}: ${count(totals.total, 'page')}, ${totals.decided} decided, ${totals.written} written, ${totals.checked} manually checked.`,
    `Proofs passed: content ${passing('content')} of ${totals.total}, addresses ${passing('addresses')} of ${totals.total}.`,
    ...Object.entries(HEADINGS).flatMap(([name, heading]) => section(heading, lists[name as ListName])),
    '',
    ...findingLines(findings),
    ...needsAPerson(pages.site, analyses, findings),
  ]);
}
