import { UserError } from '../../core/model/errors';
import { migratePages, type MigrationRequest } from '../../core/tasks/migrate/migrate';
import { printDiff } from '../diff';
import { tuneEngine } from '../engine';
import { needsAPerson } from '../needs';
import {
  count,
  findingLines,
  fromHere,
  print,
  printJson,
  progressLine,
  reportMerge,
  setExitCode,
  statsLine,
} from '../output';

export interface MigrateOptions extends MigrationRequest {
  all?: boolean;
  json?: boolean;
  stats?: boolean;
}

export async function runMigrate(paths: string[], options: MigrateOptions): Promise<void> {
  const { all = false, dryRun, json } = options;
  if (all === paths.length > 0) throw new UserError('Name the pages to migrate, or pass --all, but not both.');
  tuneEngine();
  const listeners = {
    preview: json ? undefined : printDiff,
    onProgress: progressLine('Migrating'),
    onMerge: reportMerge,
  };
  const { site, analyses, report, stats } = await migratePages(all ? undefined : paths, options, listeners);
  const { changes, findings } = report;
  setExitCode(findings);
  if (json) return printJson({ ...report, stats: options.stats && stats });

  const { total, written, skipped, failed } = report.pages;
  const folder = fromHere(site.target.root);
  print([
    ...findingLines(findings),
    '',
    `${count(total, 'page')}: ${written} ${dryRun ? 'would be ' : ''}written to ${folder}, ${skipped} skipped, ${failed} failed.`,
    `${count(changes.safe + changes.review, 'change')}: ${changes.safe} safe, ${changes.review} for review.`,
    ...(options.stats ? [statsLine(stats)] : []),
    ...needsAPerson(site, analyses, findings),
  ]);
}
