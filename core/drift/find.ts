import { posix } from 'node:path';
import { groupBy } from '../base/lists';
import { pacer } from '../base/pace';
import { relativePath } from '../base/paths';
import { isSource } from '../code/scan-folder';
import { Folder, repositoryRoot } from '../files/folder';
import { decodeText } from '../files/text';
import { MissingHistory } from '../git/history';
import { ParseError } from '../markdown/parse';
import type { Alert } from '../model/alert';
import { UserError } from '../model/errors';
import { assignNewCode, findNamesakes } from './alert-context';
import { examine, type PageComparison, type AlertContext } from './alerts';
import { basesOf, resolveRevision, type Base } from './bases';
import { assignCommits } from './blame';
import { openCurrentTree, type CurrentTree } from './comparison';
import { compareTrees } from './difference';
import { traceGonePaths } from './gone-paths';
import { importReader } from './imports';
import { dismissedIds } from './marks';
import { readPage, type Page } from './page';
import { fileAlert } from './page-alerts';
import { pathsIn } from './paths';
import { readScopes } from './scope';
import type { ApiDifference, Drift, DriftOptions, DriftPage } from './types';

const RANK = { CRITICAL: 0, HIGH: 1, LOW: 2 };
const NO_DIFFERENCE: ApiDifference = { changes: [], known: [], errors: [] };
const SITE_CONFIG = /^(docusaurus\.config\.\w+|docs\.json|mint\.json)$/;

/** A folder that is only docs tells of the code in the rest of its repository. */
async function openCode(folder: Folder, options: DriftOptions): Promise<CurrentTree> {
  const current = await openCurrentTree(folder, options);
  const top = repositoryRoot(folder.root) ?? folder.root;
  const files = [...current.tree.keys()];
  const isOnlyDocs = top !== folder.root && (!files.some(isSource) || files.some((path) => SITE_CONFIG.test(path)));
  return isOnlyDocs ? openCurrentTree(new Folder(top), options) : current;
}

/** Throws a UserError where there is no history at all. What is missing for one page becomes an alert. */
export async function findDrift(folder: Folder, options: DriftOptions = {}): Promise<Drift> {
  const { since, staged, withDismissed, onProgress } = options;
  const current = await openCode(folder, options);
  const { sources, head, tree, folder: code } = current;
  const { history } = sources;
  const pause = pacer(options.signal);
  const fromCode = (file: string): string => relativePath(code.root, folder.absolute(file));
  const scopes = readScopes(folder, [...tree.keys()]);
  const loose = scopes.strays.map(({ file, line, path, message }) => fileAlert(file, 'path', message, line, path));

  const importsOf = await importReader(sources, tree);
  const pages: Page[] = [];
  const files = [...scopes.pages.keys()].filter((file) => !staged || tree.has(fromCode(file)));
  if (staged) await sources.load(files.map((file) => tree.get(fromCode(file))));
  for (const file of files) {
    await pause();
    try {
      const text = staged ? decodeText(sources.bytes(tree.get(fromCode(file))), file) : folder.readText(file);
      pages.push(readPage(file, text, importsOf));
    } catch (error) {
      if (!(error instanceof UserError || error instanceof ParseError)) throw error;
      loose.push(fileAlert(file, 'unreadable', `This page was not compared. ${error.message}`));
    }
  }

  const fixed = since === undefined ? (staged ? head : undefined) : await resolveRevision(history, since);
  const bases =
    fixed === undefined
      ? await basesOf(folder, new Map(pages.map(({ file, text }) => [file, text])), head)
      : new Map(pages.map(({ file }): [string, Base] => [file, { base: fixed || undefined, baseFrom: 'since' }]));
  const differences = new Map<string | undefined, ApiDifference>();
  const byBase = groupBy(bases.values(), ({ base }) => base);
  for (const [base, own] of byBase) {
    if (base === head && !staged) continue;
    try {
      differences.set(base, await compareTrees(sources, await history.tree(base), tree));
    } catch (error) {
      if (!(error instanceof MissingHistory)) throw error;
      for (const each of own) Object.assign(each, { base: undefined, problem: error.message });
    }
    onProgress?.(differences.size, byBase.size);
  }
  const errors = new Map([...differences.values()].flatMap((each) => each.errors.map((error) => [error.file, error])));
  for (const { file, line, message } of errors.values()) {
    const warning = `Symbols that were removed from this file may be missed. ${message}`;
    loose.push({ ...fileAlert(file, 'unreadable', warning, line), level: 'LOW' });
  }

  const caseOf = (page: Page): PageComparison => {
    const home = posix.dirname(fromCode(page.file));
    const difference = differences.get(bases.get(page.file)?.base) ?? NO_DIFFERENCE;
    return { page, home, paths: pathsIn(page, home), scope: scopes.pages.get(page.file) ?? {}, difference };
  };
  const cases = pages.map(caseOf);
  const mentionedPaths = cases.flatMap(({ paths }) => paths);
  const stagedOn = staged ? (fixed ? await history.tree(fixed) : new Map<string, string>()) : undefined;
  const [namesakes, fateOf] = await Promise.all([
    findNamesakes(sources, cases, tree, staged ? undefined : head),
    traceGonePaths(mentionedPaths, current, stagedOn),
  ]);
  const context: AlertContext = { namesakes, fateOf, mustMention: assignNewCode(cases, pages, namesakes) };

  // Finding a commit takes a walk through history, so only the changes that raise an alert get one.
  const raised = new Set<Alert['diff']>();
  for (const found of staged ? [] : cases) {
    await pause();
    for (const { diff } of examine(found, context).alerts) raised.add(diff);
  }
  for (const [base, { changes }] of differences) {
    const wanted = changes.filter(({ diff }) => raised.has(diff));
    await assignCommits(sources, `${base}..${head}`, wanted);
  }

  const report = (found: PageComparison, stored: Folder): DriftPage => {
    const { file, text } = found.page;
    const { problem, ...base } = bases.get(file) ?? { baseFrom: 'last-commit' };
    const { alerts, changes } = examine(found, context);
    const ids = alerts.length > 0 ? dismissedIds(stored, file) : new Set<string>();
    for (const alert of alerts) {
      const isRejected = alert.changeIds.length > 0 && alert.changeIds.every((id) => ids.has(id));
      if (ids.has(alert.id) || isRejected) alert.dismissed = true;
      if (ids.has(alert.id)) for (const id of alert.changeIds) ids.add(id);
    }
    if (problem) alerts.push(fileAlert(file, 'history', `This page was not compared. ${problem}`));
    const { audience, description } = found.scope;
    const offered = changes.filter(({ id }) => withDismissed || !ids.has(id));
    return { file, text, ...base, audience, description, alerts: alerts.sort(byGravity), changes: offered };
  };
  const shown = (page: DriftPage): DriftPage =>
    withDismissed ? page : { ...page, alerts: page.alerts.filter(({ dismissed }) => !dismissed) };
  const reports = cases.map((found) => report(found, folder));
  return {
    head,
    pages: reports.map(shown),
    alerts: [...loose, ...reports.flatMap((page) => shown(page).alerts)].sort(byGravity),
    dismissed: reports.flatMap(({ alerts }) => alerts).filter(({ dismissed }) => dismissed).length,
    recheck: (file, text) => shown(report(caseOf(readPage(file, text, importsOf)), new Folder(folder.root))),
  };
}

function byGravity(a: Alert, b: Alert): number {
  return RANK[a.level] - RANK[b.level] || Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line;
}
