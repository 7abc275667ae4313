import type { Range } from '../model/change';
import type { Finding, Severity } from '../model/finding';
import type { LineIndex } from '../model/lines';

type Place = Pick<Finding, 'file'> & Partial<Pick<Finding, 'line' | 'column' | 'endLine' | 'endColumn'>>;

/** About a file of the old site. With no line, it is about the file as a whole. */
export function sourceFinding(
  { file, line = 1, column = 1, ...end }: Place,
  rule: string,
  severity: Severity,
  message: string,
): Finding {
  return { file, side: 'source', line, column, ...end, rule, severity, message };
}

export function placeOfRange(file: string, lines: LineIndex, { start, end }: Range): Place {
  const { line: endLine, column: endColumn } = lines.positionAt(end);
  return { file, ...lines.positionAt(start), endLine, endColumn };
}
