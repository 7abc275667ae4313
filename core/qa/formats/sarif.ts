import { posix } from 'node:path';
import { keepingLatest } from '../../base/latest';
import type { Finding } from '../../model/finding';
import { LineIndex, type Position } from '../../model/lines';
import { CHECKS } from '../checks';
import { helpOf } from './help';
import { fullMessage } from './message';

const LEVELS = { error: 'error', warning: 'warning', info: 'note' };

interface Options {
  version: string;
  /** The checked folder's path in its repository. */
  prefix: string;
  textOf(path: string): string | undefined;
}

/** SARIF 2.1.0. */
export function sarifReport(findings: readonly Finding[], { version, prefix, textOf }: Options): object {
  const rules = CHECKS.map((check) => ({
    id: check.id,
    shortDescription: { text: check.title },
    fullDescription: { text: check.help.text },
    help: { text: helpOf(check), markdown: helpOf(check) },
    defaultConfiguration: { level: LEVELS[check.severity] },
  }));
  const open = keepingLatest(1, (file) => {
    const text = textOf(file) ?? '';
    return { lines: new LineIndex(text), hasMark: text.startsWith('\uFEFF') };
  });
  const results = findings.map((finding) => {
    const { file, line, column, endLine = line, endColumn = column, rule, severity, fix } = finding;
    const { lines, hasMark } = open(file);
    // SARIF does not count a byte order mark.
    const columnOf = (at: Position): number => (hasMark && at.line === 1 ? Math.max(1, at.column - 1) : at.column);
    const region = (start: Position, end: Position): object => ({
      startLine: start.line,
      startColumn: columnOf(start),
      endLine: end.line,
      endColumn: columnOf(end),
    });
    const artifactLocation = { uri: posix.join(prefix, file).split('/').map(encodeURIComponent).join('/') };
    const whole = region({ line, column }, { line: endLine, column: endColumn });
    const replacements = fix?.edits.map(({ start, end, text }) => ({
      deletedRegion: region(lines.positionAt(start), lines.positionAt(end)),
      insertedContent: { text },
    }));
    return {
      ruleId: rule,
      ruleIndex: rules.findIndex(({ id }) => id === rule),
      level: LEVELS[severity],
      message: { text: fullMessage(finding) },
      locations: [{ physicalLocation: { artifactLocation, region: whole } }],
      fixes: fix && [{ description: { text: fix.summary }, artifactChanges: [{ artifactLocation, replacements }] }],
    };
  });
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver: { name: 'Galley', version, rules } }, columnKind: 'utf16CodeUnits', results }],
  };
}
