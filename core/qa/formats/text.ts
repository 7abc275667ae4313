import { keepingLatest } from '../../base/latest';
import type { Finding } from '../../model/finding';
import { LineIndex } from '../../model/lines';
import { fullMessage } from './message';

const WIDTH = 120;
const LEAD = 40;

/** The finding's line, cut to the part around it, with its range marked below. */
function frame(lines: LineIndex, { line, column, endLine = line, endColumn = column }: Finding): string[] {
  const whole = lines.lineText(line);
  if (whole.trim() === '') return [];
  const from = whole.length > WIDTH ? Math.max(0, column - 1 - LEAD) : 0;
  const to = Math.min(whole.length, from + WIDTH);
  const shown = (start: number, end: number): string =>
    whole
      .slice(start, end)
      .replaceAll('\uFEFF', '')
      .replace(/[\t\r]/g, ' ');
  const before = (from > 0 ? '…' : '') + shown(from, column - 1);
  const marked = shown(column - 1, endLine > line ? to : Math.min(endColumn - 1, to));
  const gutter = String(line).padStart(5);
  return [
    `${gutter} | ${before}${shown(column - 1, to)}${to < whole.length ? '…' : ''}`,
    `${' '.repeat(gutter.length)} | ${' '.repeat(before.length)}${'^'.repeat(Math.max(1, marked.length))}`,
  ];
}

/** `quotable` gives a file's text with its secrets masked. */
export function textReport(findings: readonly Finding[], quotable: (path: string) => string | undefined): string[] {
  const linesOf = keepingLatest(1, (file) => new LineIndex(quotable(file) ?? ''));
  return findings.flatMap((finding) => {
    const { file, line, column, severity, rule, fix } = finding;
    return [
      `${file}:${line}:${column}: ${severity}: ${fullMessage(finding)} [${rule}]`,
      ...(severity === 'info' ? [] : frame(linesOf(file), finding)),
      ...(fix ? [`        ${fix.risk === 'safe' ? 'Safe fix' : 'Fix, for review'}: ${fix.summary}`] : []),
      '',
    ];
  });
}
