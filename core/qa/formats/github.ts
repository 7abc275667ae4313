import { posix } from 'node:path';
import type { Finding } from '../../model/finding';
import { fullMessage } from './message';

const COMMANDS = { error: 'error', warning: 'warning', info: 'notice' };

const asMessage = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const asProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

/** Workflow commands. `prefix` is the checked folder's path in its repository. */
export function githubReport(findings: readonly Finding[], prefix: string): string[] {
  // GitHub shows only the first few of a step.
  const errorsFirst = findings.toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
  return errorsFirst.map((finding) => {
    const { file, line, column, endLine = line, endColumn = column, rule, severity } = finding;
    // Columns are allowed only within one line.
    const place = endLine === line ? `col=${column},endColumn=${endColumn}` : `endLine=${endLine}`;
    const properties = `file=${asProperty(posix.join(prefix, file))},line=${line},${place},title=${asProperty(rule)}`;
    return `::${COMMANDS[severity]} ${properties}::${asMessage(fullMessage(finding))}`;
  });
}
