import { findDrift } from '../core/drift';
import type { Folder } from '../core/files/folder';
import { publishDrift, type Published } from '../core/forge';
import { proposalOf, type Rewrite } from '../core/forge/proposal';
import { rewriteStale } from '../core/llm';
import type { Alert } from '../core/model/alert';
import type { Finding } from '../core/model/finding';
import { requireModel } from './model';
import { findingLines, print, printJson } from './output';

export interface PullRequestFlags {
  since?: string;
  base?: string;
  model?: boolean;
  language?: string;
  json?: boolean;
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
  let alerts: Alert[] = [];
  let findings: Finding[] = [];
  const rewrite: Rewrite | undefined =
    model &&
    (async (pages) => {
      const result = await rewriteStale(model, folder, pages);
      findings = result.findings;
      return result;
    });
  const pullRequest = await publishDrift(folder.root, { env: process.env, base: flags.base }, async () => {
    const drift = await findDrift(folder, { since: flags.since });
    alerts = drift.alerts;
    return proposalOf(folder, drift, rewrite);
  });
  const outcome = `${OUTCOMES[pullRequest.action]} ${pullRequest.url ?? ''}`.trim();
  if (flags.json) printJson({ alerts, findings, pullRequest });
  else print([...alerts.flatMap(linesOf), ...findingLines(findings), outcome]);
  process.exitCode = alerts.some(({ level }) => level !== 'LOW') ? 1 : 0;
}
