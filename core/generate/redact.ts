import { findSecrets } from '../qa/checks/security/find-secrets';

/** The text with every secret that `check` would report taken out. */
export function redact(text: string): string {
  let result = '';
  let reached = 0;
  for (const { start, end } of findSecrets(text)) {
    result += `${text.slice(reached, start)}[REDACTED]`;
    reached = end;
  }
  return result + text.slice(reached);
}
