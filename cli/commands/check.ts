import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, relative, resolve, sep } from 'node:path';
import { Folder, isZip, repositoryRoot } from '../../core/files/folder';
import { writeInside } from '../../core/files/write';
import { detectPlatform } from '../../core/migrate/platforms';
import { UserError } from '../../core/model/errors';
import type { Finding } from '../../core/model/finding';
import { checkNamed, CHECKS, folderChecker, type Checker } from '../../core/qa';
import { BASELINE_FILE, parseBaseline, printBaseline, type Baseline } from '../../core/qa/baseline';
import { findDeadLinks } from '../../core/qa/external';
import { applySafeFixes, writeFixed } from '../../core/qa/fix';
import { githubReport } from '../../core/qa/formats/github';
import { helpOf } from '../../core/qa/formats/help';
import { sarifReport } from '../../core/qa/formats/sarif';
import { textReport } from '../../core/qa/formats/text';
import { version } from '../../package.json';
import { count, print, printable, printJson, setExitCode } from '../output';

export interface CheckOptions {
  fix?: boolean;
  format: 'text' | 'json' | 'sarif' | 'github';
  /** A file, or false for none. */
  baseline?: string | false;
  updateBaseline?: boolean;
  external?: boolean;
  failOnFixme?: boolean;
  list?: boolean;
  explain?: string;
}

const say = (text: string): void => console.error(printable(text));

export async function runCheck(dir = '.', options: CheckOptions): Promise<void> {
  if (options.explain !== undefined) return print([helpOf(checkNamed(options.explain))]);
  if (options.list)
    return print(CHECKS.map(({ id, severity, title }) => `${id.padEnd(26)} ${severity.padEnd(8)} ${title}`));

  if (isZip(dir) && (options.fix || options.updateBaseline))
    throw new UserError(`Nothing can be written into a zip. Unpack ${dir}, and check the folder.`);
  const zip = isZip(dir) ? await (await import('../../core/review/locations')).unpackIfZip(dir) : undefined;
  const folder = new Folder(zip?.folder ?? dir);
  if (!existsSync(`${folder.root}${sep}.`))
    throw new UserError(`${dir} is not a folder. Name the folder that holds the docs.`);
  const levels = options.failOnFixme ? { fixme: 'error' as const } : undefined;
  const checker = folderChecker(folder, { levels, baseline: chosenBaseline(options) });
  if (checker.site.documents().length === 0 && checker.site.platform.name === 'markdown')
    throw new UserError(`There are no Markdown files in ${dir}. Name the folder that holds the docs.`);

  if (checker.site.platform.name === 'markdown') pointToSite(folder, checker.site.files.list());
  if (options.fix) fix(checker, folder);
  if (options.external) await findDeadLinks(checker.site);
  if (options.updateBaseline) updateBaseline(checker, folder, options.baseline || undefined);
  const findings = options.updateBaseline ? [] : checker.checkAll();
  setExitCode(findings);
  report(findings, checker, folder, options.format);
}

/** A part of a site, or a repository around one, would pass checks that the site itself fails. */
function pointToSite(folder: Folder, paths: readonly string[]): void {
  const around: string[] = [];
  const top = repositoryRoot(folder.root) ?? folder.root;
  for (let at = folder.root; at !== top; at = dirname(at)) around.push(dirname(at));
  const within = paths.filter((path) => basename(path) === 'docs.json').map((path) => dirname(folder.absolute(path)));
  const site = [...around, ...within].find((root) => detectPlatform(new Folder(root)));
  if (site === undefined) return;
  const name = relative('.', site).replaceAll(sep, '/') || '.';
  say(`This folder is read as plain Markdown. To use its platform's rules, run: galley check ${name}`);
}

/** Undefined leaves it to the folder's own file. */
function chosenBaseline({ baseline, updateBaseline }: CheckOptions): Baseline | undefined {
  if (baseline === false || updateBaseline) return new Map();
  if (baseline === undefined) return undefined;
  let text: string;
  try {
    text = readFileSync(baseline, 'utf8');
  } catch {
    throw new UserError(`The baseline ${baseline} cannot be read. Add --update-baseline to write it.`);
  }
  return parseBaseline(text, baseline);
}

function updateBaseline(checker: Checker, folder: Folder, named: string | undefined): void {
  const baseline = checker.baseline();
  const file = named === undefined ? folder.absolute(BASELINE_FILE) : resolve(named);
  writeInside(dirname(file), basename(file), printBaseline(baseline));
  say(`Wrote ${count([...baseline.values()].flat().length, 'finding')} to ${named ?? BASELINE_FILE}.`);
}

function fix(checker: Checker, folder: Folder): void {
  const fixed = applySafeFixes(checker);
  for (const [path, { text, count: fixes }] of fixed) {
    checker.setDraft(path, undefined);
    writeFixed(folder, path, checker.site.textOf(path), text);
    checker.setDraft(path, text);
    say(`Fixed ${count(fixes, 'finding')} in ${path}`);
  }
}

function report(findings: Finding[], checker: Checker, folder: Folder, format: CheckOptions['format']): void {
  // GitHub places a finding by its path in the repository.
  const prefix = relative(repositoryRoot(folder.root) ?? folder.root, folder.root).replaceAll(sep, '/');
  if (format === 'json') printJson({ findings });
  else if (format === 'sarif') printJson(sarifReport(findings, { version, prefix, textOf: checker.site.textOf }));
  else if (format === 'github') print(githubReport(findings, prefix));
  else print([...textReport(findings, (path) => checker.quotableText(path)), ...summary(findings, checker)]);
}

function summary(findings: Finding[], { site }: Checker): string[] {
  const of = (level: string): number => findings.filter(({ severity }) => severity === level).length;
  const safe = findings.filter(({ fix }) => fix?.risk === 'safe').length;
  const totals = [count(of('error'), 'error'), count(of('warning'), 'warning'), count(of('info'), 'note')];
  return [
    `Checked ${count(site.documents().length, 'file')} as ${site.platform.label}: ${totals.join(', ')}.`,
    ...(safe > 0 ? [`--fix mends ${safe} of them.`] : []),
  ];
}
