import type { Folder } from '../core/files/folder';
import type { Published } from '../core/forge';
import type { Alert } from '../core/model/alert';
import { publishRepairs } from '../core/tasks/drift/publish';
import { requireModel, type ModelFlags } from './model';
import { findingLines, print, printJson } from './output';

export interface PullRequestFlags extends ModelFlags {
  since?: string;
  base?: string;
  model?: boolean;
}

const OUTCOMES: Record<Published['action'], string> = {
  opened: 'Opened',
  updated: 'Updated',
  unchanged: 'Already up to date:',
  closed: 'No drift is left. Closed',
  kept: "The branch holds a person's commits, so nothing was pushed. The alerts are listed in",
  declined: 'Nothing was opened, because the same drift was closed unmerged in',
  superseded: 'Nothing was pushed, because a later commit has already updated',
  'own-commit': "This is Galley's own commit or branch, so no pull request follows.",
  none: 'Nothing calls for a pull request.',
};

export async function runDriftPr(
  folder: Folder,
  flags: PullRequestFlags,
  linesOf: (alert: Alert) => string[],
): Promise<void> {
  const model = flags.model ? requireModel(flags) : undefined;
  const { alerts, findings, pullRequest } = await publishRepairs(folder, { ...flags, model, env: process.env });
  const outcome = `${OUTCOMES[pullRequest.action]} ${pullRequest.url ?? ''}`.trim();
  if (flags.json) printJson({ alerts, findings, pullRequest });
  else print([...alerts.flatMap(linesOf), ...findingLines(findings), outcome]);
  process.exitCode = alerts.some(({ level }) => level !== 'LOW') ? 1 : 0;
}
