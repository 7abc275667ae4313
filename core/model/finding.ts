import type { Edit, Range, Risk } from './change';
import type { LineIndex } from './lines';

export type Severity = 'error' | 'warning' | 'info';

export interface Fix {
  summary: string;
  /** Ranges of the text that the finding is about. */
  edits: Edit[];
  risk: Risk;
}

export interface Finding {
  /** Relative to the opened folder when `side` is `source`, else to the target folder. */
  file: string;
  side: 'source' | 'output';
  line: number;
  column: number;
  endLine?: number;
  endColumn?: number;
  rule: string;
  severity: Severity;
  message: string;
  fix?: Fix;
  /** In a review: the change that is its fix. */
  fixId?: string;
  /** In a review: the check that also reports the fault which a migration rule has flagged. */
  check?: string;
  /** For a fault in a snippet: the pages that show it. */
  usedBy?: string[];
}

/** About a file as a whole. */
export function findingOn(file: string, rule: string, severity: Finding['severity'], message: string): Finding {
  return { file, side: 'output', line: 1, column: 1, rule, severity, message };
}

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

const RANK: Record<Severity, number> = { error: 0, warning: 1, info: 2 };

/** The gravest first, then by file and line. */
export function sortFindings(findings: readonly Finding[]): Finding[] {
  return findings.toSorted(
    (a, b) =>
      RANK[a.severity] - RANK[b.severity] || Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line,
  );
}
