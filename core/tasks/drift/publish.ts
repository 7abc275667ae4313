import { findDrift } from '../../drift/find';
import type { Folder } from '../../files/folder';
import { publishDrift, type Published } from '../../forge';
import { proposalOf, type Rewrite } from '../../forge/proposal';
import type { Model } from '../../llm/client';
import { rewriteStale } from '../../llm/stale';
import type { Alert } from '../../model/alert';
import type { Finding } from '../../model/finding';

export interface PublishRequest {
  since?: string;
  /** The branch that the pull request merges into. */
  base?: string;
  /** Also rewrites stale sections. */
  model?: Model;
  /** Where the forge's token and settings are read from. */
  env: NodeJS.ProcessEnv;
}

/** Pushes the repairs of a folder's drift, and opens or updates their pull request. */
export async function publishRepairs(
  folder: Folder,
  { since, base, model, env }: PublishRequest,
): Promise<{ alerts: Alert[]; findings: Finding[]; pullRequest: Published }> {
  let alerts: Alert[] = [];
  let findings: Finding[] = [];
  const rewrite: Rewrite | undefined =
    model &&
    (async (pages) => {
      const result = await rewriteStale(model, folder, pages);
      findings = result.findings;
      return result;
    });
  const pullRequest = await publishDrift(folder.root, { env, base }, async () => {
    const drift = await findDrift(folder, { since });
    alerts = drift.alerts;
    return proposalOf(folder, drift, rewrite);
  });
  return { alerts, findings, pullRequest };
}
