// A migration without its printing, for the command and the library.
import { relative, resolve, sep } from 'node:path';
import { UserError } from '../core/model/errors';
import type { Crew } from '../core/run/ahead/crew';
import type { Outline } from '../core/run/analysis';
import { siteFindings } from '../core/run/deleted';
import type { Site } from '../core/run/site';
import { findingsOf } from '../core/run/status';
import { writePages, type WriteOptions } from '../core/run/writer';
import { realPath } from '../core/state/target-store';
import type { MigrateResult } from './library-api';
import { settleMerge } from './merge';
import { sortFindings } from './output';
import { openPages, type FolderOptions } from './site';

export interface MigrationRequest extends FolderOptions {
  source?: string;
  target?: string;
  dryRun?: boolean;
  force?: boolean;
  trust?: boolean;
}

interface Listeners extends Pick<WriteOptions, 'preview' | 'onProgress'> {
  onMerge?(paths: string[]): void;
}

/** A path is taken from the current folder, or else from `--from`. */
function pagesAt(site: Site, path: string): string[] {
  for (const base of ['.', site.from.root]) {
    const wanted = relative(site.from.root, realPath(resolve(base, path))).replaceAll(sep, '/');
    const ids = [...site.units.keys()].filter((id) => wanted === '' || id === wanted || id.startsWith(`${wanted}/`));
    if (ids.length > 0) return ids;
  }
  throw new UserError(
    `${path} is not a published page of this site, or a folder with one. \`galley status\` lists them.`,
  );
}

/** With no `paths`, every page. `preview` is told of each file in a dry run. */
export async function migratePages(
  paths: readonly string[] | undefined,
  request: MigrationRequest,
  { preview = () => undefined, onProgress, onMerge }: Listeners,
  crew?: Crew,
): Promise<{ site: Site; analyses: Outline[]; report: MigrateResult }> {
  const pages = await openPages(request, crew);
  if (!request.dryRun) await settleMerge(pages, onMerge);
  const { site } = pages;
  const aboutSite = siteFindings(site);
  const result = await writePages(pages, {
    ids: paths?.flatMap((path) => pagesAt(site, path)),
    followDeletions: paths === undefined,
    force: request.force,
    oneOff: true,
    preview: request.dryRun ? preview : undefined,
    onProgress,
  });

  const analyses = [...result.analyses.values()];
  const findings = sortFindings([...aboutSite, ...findingsOf(result.analyses), ...result.findings]);
  const changes = { safe: 0, review: 0 };
  for (const { summary } of analyses) {
    changes.safe += summary.counts.safe;
    changes.review += summary.counts.review;
  }
  return { site, analyses, report: { pages: result.pages, changes, findings } };
}
