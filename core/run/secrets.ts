import type { Finding } from '../model/finding';
import { findSecrets } from '../qa/checks/security/find-secrets';
import { SecretMask } from '../qa/mask';

/** Hides the secrets of a text wherever they are quoted, even in part. */
export const maskOf = (text: string): SecretMask => new SecretMask(text, findSecrets(text));

/** The checks mask their own messages. Those of migration rules and proofs quote the source as it is. */
export function maskFindings(findings: Finding[], source: string): Finding[] {
  if (findings.length === 0) return findings;
  const mask = maskOf(source);
  return findings.map((finding) => ({ ...finding, message: mask.apply(finding.message) }));
}
