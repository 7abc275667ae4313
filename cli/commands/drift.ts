import { statSync } from 'node:fs';
import type { Drift } from '../../core/drift';
import { Folder } from '../../core/files/folder';
import type { Alert } from '../../core/model/alert';
import { UserError } from '../../core/model/errors';
import { updateDrift } from '../../core/tasks/drift/update';
import type { PullRequestFlags } from '../drift-pr';
import { count, print, printJson, progressLine } from '../output';

interface DriftFlags extends PullRequestFlags {
  staged?: boolean;
  fix?: boolean;
  dismiss?: string[];
  pr?: boolean;
}

function alertLines({ file, line, level, section, message, commit, id, symbol }: Alert): string[] {
  const details = [
    section && `in "${section}"`,
    commit && `commit ${commit.id.slice(0, 7)} ${commit.subject}`,
    symbol && `id ${id}`,
  ].filter(Boolean);
  return [`${file}:${line}: ${level}: ${message}`, ...(details.length > 0 ? [`  ${details.join(' · ')}`] : [])];
}

function summary({ alerts, pages, dismissed }: Drift): string {
  const compared = `${count(pages.filter(({ base }) => base).length, 'page')} compared`;
  const hidden = dismissed > 0 ? `, ${dismissed} dismissed` : '';
  if (alerts.length === 0) return `No drift: ${compared}${hidden}.`;
  const levels = ['CRITICAL', 'HIGH', 'LOW'].map(
    (name) => `${alerts.filter(({ level }) => level === name).length} ${name}`,
  );
  const safe = pages.flatMap(({ changes }) => changes).filter(({ risk }) => risk === 'safe').length;
  const advice = safe > 0 ? ` --fix applies ${count(safe, 'safe repair')}.` : '';
  return `${count(alerts.length, 'alert')} (${levels.join(', ')}): ${compared}${hidden}.${advice}`;
}

export async function runDrift(dir = '.', flags: DriftFlags): Promise<void> {
  const { root } = new Folder(dir);
  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory()) throw new UserError(`${dir} is not a folder.`);
  if (flags.pr) return (await import('../drift-pr')).runDriftPr(new Folder(root), flags, alertLines);
  if (flags.base) throw new UserError('--base goes with --pr.');
  if (!flags.model && (flags.language || flags.dryRun))
    throw new UserError('--language and --dry-run are for what a model writes. Add --model.');
  const llm = flags.model ? await import('../model') : undefined;
  const model = llm?.requireModel(flags);
  const onProgress = process.stderr.isTTY ? progressLine('Comparing') : undefined;
  const { drift, written: paths } = await updateDrift(root, { ...flags, onProgress });
  onProgress?.(1, 1);

  const rewrites = model && (await llm?.suggestRewrites(model, root, drift.pages));
  const { head, alerts, dismissed } = drift;
  if (flags.json) printJson({ alerts, head, dismissed, written: paths, model: rewrites?.json });
  else
    print([
      ...paths.map((path) => `Wrote ${path}`),
      ...alerts.flatMap(alertLines),
      ...(rewrites?.lines ?? []),
      summary(drift),
    ]);
  process.exitCode = alerts.some(({ level }) => level !== 'LOW') ? 1 : 0;
}
