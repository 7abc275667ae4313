import { contentHash } from '../files/text';
import type { Proposal, ProposalKind } from '../model/proposal';

export function unchangedProposal(
  kind: ProposalKind,
  sourcePath: string,
  targetPath: string,
  source: string,
): Proposal {
  const nothing = { changes: [], findings: [], assets: [], snippets: [], unknownComponents: [] };
  return { kind, sourcePath, sourceHash: contentHash(source), source, targetPath, ...nothing };
}
