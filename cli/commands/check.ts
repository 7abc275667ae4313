import { basename, dirname, resolve } from 'node:path';
import { relativePath } from '../../core/base/paths';
import { Folder, repositoryRoot } from '../../core/files/folder';
import { writeInside } from '../../core/files/write';
import type { Finding } from '../../core/model/finding';
import { detectPlatform } from '../../core/platforms/registry';
import { checkNamed, CHECKS, type Checker } from '../../core/qa';
import { BASELINE_FILE, printBaseline } from '../../core/qa/baseline';
import { githubReport } from '../../core/qa/formats/github';
import { helpOf } from '../../core/qa/formats/help';
import { sarifReport } from '../../core/qa/formats/sarif';
import { textReport } from '../../core/qa/formats/text';
import { prepareCheck, type CheckRequest } from '../../core/tasks/check/check';
import { version } from '../../package.json';
import { count, fromHere, print, printable, printJson, setExitCode } from '../output';

export interface CheckOptions extends CheckRequest {
  format: 'text' | 'json' | 'sarif' | 'github';
  list?: boolean;
  explain?: string;
}

const say = (text: string): void => console.error(printable(text));

export async function runCheck(dir = '.', options: CheckOptions): Promise<void> {
  if (options.explain !== undefined) return print([helpOf(checkNamed(options.explain))]);
  if (options.list)
    return print(CHECKS.map(({ id, severity, title }) => `${id.padEnd(26)} ${severity.padEnd(8)} ${title}`));

  const { checker, folder, fixed, heldBack } = await prepareCheck(dir, options);
  if (checker.site.platform.name === 'markdown') pointToSite(folder, checker.site.files.list());
  for (const [path, fixes] of fixed) say(`Fixed ${count(fixes, 'finding')} in ${path}`);
  if (heldBack > 0) say(`Left ${count(heldBack, 'finding')} unfixed, since a reviewer has decided otherwise.`);
  if (options.updateBaseline) updateBaseline(checker, folder, options.baseline || undefined);
  const findings = options.updateBaseline ? [] : checker.checkAll();
  setExitCode(findings);
  report(findings, checker, folder, options);
}

/** A part of a site, or a repository around one, would pass checks that the site itself fails. */
function pointToSite(folder: Folder, paths: readonly string[]): void {
  const around: string[] = [];
  const top = repositoryRoot(folder.root) ?? folder.root;
  for (let at = folder.root; at !== top; at = dirname(at)) around.push(dirname(at));
  const within = paths.filter((path) => basename(path) === 'docs.json').map((path) => dirname(folder.absolute(path)));
  const site = [...around, ...within].find((root) => detectPlatform(new Folder(root)));
  if (site === undefined) return;
  const name = fromHere(site);
  say(`This folder is read as plain Markdown. To use its platform's rules, run: galley check ${name}`);
}

function updateBaseline(checker: Checker, folder: Folder, named: string | undefined): void {
  const baseline = checker.baseline();
  const file = named === undefined ? folder.absolute(BASELINE_FILE) : resolve(named);
  writeInside(dirname(file), basename(file), printBaseline(baseline));
  say(`Wrote ${count([...baseline.values()].flat().length, 'finding')} to ${named ?? BASELINE_FILE}.`);
}

function report(findings: Finding[], checker: Checker, folder: Folder, { format, fix }: CheckOptions): void {
  // GitHub places a finding by its path in the repository.
  const prefix = relativePath(repositoryRoot(folder.root) ?? folder.root, folder.root);
  if (format === 'json') printJson({ findings });
  else if (format === 'sarif') printJson(sarifReport(findings, { version, prefix, textOf: checker.site.textOf }));
  else if (format === 'github') print(githubReport(findings, prefix));
  else print([...textReport(findings, (path) => checker.quotableText(path)), ...summary(findings, checker, !fix)]);
}

function summary(findings: Finding[], { site }: Checker, offersFix: boolean): string[] {
  const of = (level: string): number => findings.filter(({ severity }) => severity === level).length;
  const safe = findings.filter(({ fix }) => fix?.risk === 'safe').length;
  const totals = [count(of('error'), 'error'), count(of('warning'), 'warning'), count(of('info'), 'note')];
  return [
    `Checked ${count(site.documents().length, 'file')} as ${site.platform.label}: ${totals.join(', ')}.`,
    ...(safe > 0 && offersFix ? [`--fix mends ${safe} of them.`] : []),
  ];
}
