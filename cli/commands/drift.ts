import { statSync } from 'node:fs';
import { dismissal, findDrift, safeRepairs, type Drift } from '../../core/drift';
import { Folder } from '../../core/files/folder';
import { writeInside } from '../../core/files/write';
import type { Alert } from '../../core/model/alert';
import { UserError } from '../../core/model/errors';
import { count, print, printJson, progressLine } from '../output';

interface DriftFlags {
  since?: string;
  staged?: boolean;
  fix?: boolean;
  dismiss?: string[];
  model?: boolean;
  language?: string;
  dryRun?: boolean;
  json?: boolean;
  pr?: boolean;
  base?: string;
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

function dismiss(folder: Folder, { pages }: Drift, ids: readonly string[]): void {
  const open = pages.flatMap(({ alerts }) => alerts).filter(({ symbol }) => symbol !== '');
  const unknown = ids.find((id) => !open.some((alert) => alert.id === id));
  if (unknown !== undefined) throw new UserError(`No open alert on a page has the id ${unknown}.`);
  for (const { file, alerts } of pages) {
    const own = ids.filter((id) => alerts.some((alert) => alert.id === id));
    if (own.length === 0) continue;
    const { path, text } = dismissal(folder, file, own);
    writeInside(folder.root, path, text);
  }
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
  const look = (): Promise<Drift> =>
    findDrift(new Folder(root), { since: flags.since, staged: flags.staged, onProgress });
  let drift = await look();
  if (flags.dismiss) {
    dismiss(new Folder(root), drift, flags.dismiss);
    drift = await look();
  }
  const written = flags.fix ? safeRepairs(new Folder(root), drift) : [];
  for (const { path, text } of written) writeInside(root, path, text);
  if (written.length > 0) drift = await look();
  onProgress?.(1, 1);

  const rewrites = model && (await llm?.suggestRewrites(model, root, drift.pages));
  const { head, alerts, dismissed } = drift;
  const paths = written.map(({ path }) => path);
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
