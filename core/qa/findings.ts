import { contentHash } from '../files/text';
import type { Finding, Fix, Severity } from '../model/finding';
import { LineIndex, lineEnding } from '../model/lines';
import type { Level } from '../settings/schema';
import type { SecretMask } from './mask';
import type { FileFacts, Problem } from './types';

export type RuleProblem = Problem & { rule: string };

/** A finding, and what a baseline knows it by. */
export interface Keyed {
  finding: Finding;
  key: () => string;
}

interface Context {
  path: string;
  text: string;
  silenced: FileFacts['silenced'];
  mask: SecretMask;
  levelOf(problem: RuleProblem): Level;
}

/** How much of a line, to each side of a finding's start, identifies it. */
const KEY_REACH = 200;

/** Turns one file's problems into findings, in text order: placed, levelled, silenced and masked. */
export function toFindings(problems: RuleProblem[], { path, text, silenced, mask, levelOf }: Context): Keyed[] {
  const lines = new LineIndex(text);
  const quiet = new Set(
    silenced.flatMap(({ line, rules }) => (rules.length ? rules : ['']).map((id) => `${line} ${id}`)),
  );
  const eol = lineEnding(text);
  const fitted = (fix: Fix): Fix => ({
    ...fix,
    summary: mask.apply(fix.summary),
    edits: fix.edits.map(({ start, end, text: added }) => ({ start, end, text: added.replace(/\r?\n/g, eol) })),
  });
  return problems
    .toSorted((a, b) => a.start - b.start)
    .flatMap((problem) => {
      const { rule, start, fix } = problem;
      const severity: Severity | 'off' = levelOf(problem);
      const { line, column } = lines.positionAt(start);
      if (severity === 'off' || quiet.has(`${line} `) || quiet.has(`${line} ${rule}`)) return [];
      const end = lines.positionAt(problem.end);
      const finding: Finding = {
        file: path,
        side: 'output',
        line,
        column,
        endLine: end.line,
        endColumn: end.column,
        rule,
        severity,
        message: mask.apply(problem.message),
        ...(fix && !mask.isRevealedBy(fix) && { fix: fitted(fix) }),
      };
      const key = (): string => {
        const whole = lines.lineText(line);
        const before = whole.slice(Math.max(0, column - 1 - KEY_REACH), column - 1);
        return `${rule} ${contentHash(`${before.trimStart()}\n${whole.slice(column - 1, column - 1 + KEY_REACH).trim()}`)}`;
      };
      return [{ finding, key }];
    });
}
