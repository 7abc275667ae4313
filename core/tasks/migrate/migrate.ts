// A migration without its printing, for the command and the library.
import { join, resolve } from 'node:path';
import { relativePath } from '../../base/paths';
import { UserError } from '../../model/errors';
import { sortFindings, type Finding } from '../../model/finding';
import type { RunStats, WriteReport } from '../../model/views';
import type { Analysis } from '../../run/analysis';
import type { Preview } from '../../run/file-writer';
import { conflictedFiles, resolveMerge } from '../../run/git-merge';
import { openPages, type RunRequest } from '../../run/open';
import type { Pages } from '../../run/pages';
import type { Site } from '../../run/site';
import { siteFindings } from '../../run/site-findings';
import { saveSlugMap } from '../../run/slug-rows';
import { findingsOf } from '../../run/status';
import type { LongWork } from '../../run/task';
import { writePages } from '../../run/writer';
import type { SlugMap } from '../../slug-map/read';
import { withLock } from '../../state/lock';
import { realPath } from '../../state/target-store';
import { migrateTask } from './task';

export interface MigrationRequest extends Omit<RunRequest, 'task' | 'generate'> {
  dryRun?: boolean;
  force?: boolean;
}

interface Listeners extends LongWork {
  /** Is told of each file in a dry run. */
  preview?: Preview;
  /** Is given the absolute paths of the files whose git conflicts were resolved first. */
  onMerge?(files: string[]): void;
}

export interface MigrationReport {
  pages: WriteReport['pages'];
  changes: { safe: number; review: number };
  findings: Finding[];
}

/** A path is taken from the current folder, or else from `--from`. */
function pagesAt(site: Site, path: string): string[] {
  for (const base of ['.', site.from.root]) {
    const wanted = relativePath(site.from.root, realPath(resolve(base, path)));
    const ids = [...site.units.keys()].filter((id) => wanted === '' || id === wanted || id.startsWith(`${wanted}/`));
    if (ids.length > 0) return ids;
  }
  throw new UserError(
    `${path} is not a published page of this site, or a folder with one. \`galley status\` lists them.`,
  );
}

/** Clears the git conflicts that Galley can. */
async function resolveConflicts(pages: Pages, onMerge: Listeners['onMerge']): Promise<void> {
  const { site } = pages;
  if (conflictedFiles(site).length === 0) return;
  const files = await withLock(site.target.root, () => resolveMerge(site));
  pages.reopen();
  onMerge?.(files.map((file) => join(site.target.root, file)));
}

export async function updateSlugMap(
  request: RunRequest,
  { onMerge }: Listeners,
): Promise<SlugMap & { changed: boolean }> {
  const pages = await openPages(migrateTask, request);
  await resolveConflicts(pages, onMerge);
  const changed = await withLock(pages.site.target.root, () => saveSlugMap(pages.site));
  return { ...pages.site.slugMap, changed };
}

/** With no `paths`, every page. */
export async function migratePages(
  paths: readonly string[] | undefined,
  request: MigrationRequest,
  { preview = () => undefined, signal, onProgress, onMerge }: Listeners,
): Promise<{ site: Site; analyses: Analysis[]; report: MigrationReport; stats: RunStats }> {
  const pages = await openPages(migrateTask, request, signal);
  if (!request.dryRun) await resolveConflicts(pages, onMerge);
  const { site } = pages;
  const aboutSite = siteFindings(site);
  const result = await writePages(pages, {
    ids: paths?.flatMap((path) => pagesAt(site, path)),
    followDeletions: paths === undefined,
    force: request.force,
    signal,
    preview: request.dryRun ? preview : undefined,
    onProgress,
  });

  const analyses = [...result.analyses.values()];
  const findings = sortFindings([
    ...aboutSite,
    ...(pages.workerFailure ? [pages.workerFailure] : []),
    ...findingsOf(result.analyses),
    ...result.findings,
  ]);
  const changes = { safe: 0, review: 0 };
  for (const { summary } of analyses) {
    changes.safe += summary.counts.safe;
    changes.review += summary.counts.review;
  }
  return { site, analyses, report: { pages: result.pages, changes, findings }, stats: pages.stats };
}
