import { isUtf8 } from 'node:buffer';
import { relative, resolve, sep } from 'node:path';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { UserError } from '../../core/model/errors';
import { siteFindings } from '../../core/review/deleted';
import type { Site } from '../../core/review/site';
import { findingsOf } from '../../core/review/status';
import { realPath } from '../../core/review/target';
import { writePages, type WriteOptions } from '../../core/review/writer';
import { settleMerge } from '../merge';
import { needsAPerson } from '../needs';
import { count, findingLines, print, printable, printJson, progressLine, setExitCode, sortFindings } from '../output';
import { openPages, type FolderOptions } from '../site';

interface MigrateOptions extends FolderOptions {
  all?: boolean;
  source?: string;
  target?: string;
  dryRun?: boolean;
  force?: boolean;
  trust?: boolean;
  json?: boolean;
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

const printDiff: WriteOptions['preview'] = (path, before, after) => {
  const [from, to] = [before ? `a/${path}` : '/dev/null', after === undefined ? '/dev/null' : `b/${path}`];
  if (after instanceof Buffer || (before && !isUtf8(before))) return print([`Binary files ${from} and ${to} differ`]);
  const [old, next] = [before?.toString('utf8') ?? '', after?.toString() ?? ''];
  if (old === next) return;
  const patch = createTwoFilesPatch(from, to, old, next, undefined, undefined, {
    context: 3,
    headerOptions: FILE_HEADERS_ONLY,
  });
  process.stdout.write(process.stdout.isTTY ? printable(patch) : patch);
};

export async function runMigrate(paths: string[], options: MigrateOptions): Promise<void> {
  const { all = false, dryRun, force, json } = options;
  if (all === paths.length > 0) throw new UserError('Name the pages to migrate, or pass --all, but not both.');
  const pages = await openPages(options);
  if (!dryRun) await settleMerge(pages);
  const { site } = pages;
  const aboutSite = siteFindings(site);
  const result = await writePages(pages, {
    ids: all ? undefined : paths.flatMap((path) => pagesAt(site, path)),
    followDeletions: all,
    force,
    preview: dryRun ? (json ? () => undefined : printDiff) : undefined,
    onProgress: progressLine('Migrating'),
  });

  const analyses = [...result.analyses.values()];

  const findings = sortFindings([...aboutSite, ...findingsOf(result.analyses), ...result.findings]);
  const changes = { safe: 0, review: 0 };
  for (const { summary } of analyses) {
    changes.safe += summary.counts.safe;
    changes.review += summary.counts.review;
  }
  setExitCode(findings);
  if (json) return printJson({ pages: result.pages, changes, findings });

  const { total, written, skipped, failed } = result.pages;
  const folder = relative('.', site.target.root).replaceAll(sep, '/') || '.';
  print([
    ...findingLines(findings),
    '',
    `${count(total, 'page')}: ${written} ${dryRun ? 'would be ' : ''}written to ${folder}, ${skipped} skipped, ${failed} failed.`,
    `${count(changes.safe + changes.review, 'change')}: ${changes.safe} safe, ${changes.review} for review.`,
    ...needsAPerson(site, analyses, findings),
  ]);
}
