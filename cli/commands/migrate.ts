import { relative, sep } from 'node:path';
import { UserError } from '../../core/model/errors';
import type { Crew } from '../../core/run/ahead/crew';
import { printDiff } from '../diff';
import { tuneEngine } from '../engine';
import { reportMerge } from '../merge';
import { migratePages, type MigrationRequest } from '../migration';
import { needsAPerson } from '../needs';
import { count, findingLines, print, printJson, progressLine, setExitCode } from '../output';

export interface MigrateOptions extends MigrationRequest {
  all?: boolean;
  json?: boolean;
}

export async function runMigrate(paths: string[], options: MigrateOptions, crew?: Crew): Promise<void> {
  const { all = false, dryRun, json } = options;
  if (all === paths.length > 0) throw new UserError('Name the pages to migrate, or pass --all, but not both.');
  tuneEngine();
  const listeners = {
    preview: json ? undefined : printDiff,
    onProgress: progressLine('Migrating'),
    onMerge: reportMerge,
  };
  const { site, analyses, report } = await migratePages(all ? undefined : paths, options, listeners, crew);
  const { changes, findings } = report;
  setExitCode(findings);
  if (json) return printJson(report);

  const { total, written, skipped, failed } = report.pages;
  const folder = relative('.', site.target.root).replaceAll(sep, '/') || '.';
  print([
    ...findingLines(findings),
    '',
    `${count(total, 'page')}: ${written} ${dryRun ? 'would be ' : ''}written to ${folder}, ${skipped} skipped, ${failed} failed.`,
    `${count(changes.safe + changes.review, 'change')}: ${changes.safe} safe, ${changes.review} for review.`,
    ...needsAPerson(site, analyses, findings),
  ]);
}
