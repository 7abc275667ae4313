import { constants } from 'node:os';
import { groupBy } from '../../core/base/lists';
import { UserError } from '../../core/model/errors';
import type { Finding } from '../../core/model/finding';
import { readEnvironment } from '../../core/snippets/environment';
import { findExamples, type Example } from '../../core/snippets/find';
import { languageOf } from '../../core/snippets/languages';
import { missingVariables, runExample, type Result, type RunOptions } from '../../core/snippets/run';
import { openChecker } from '../../core/tasks/check/check';
import { count, findingLines, print, printJson, progressLine, setExitCode } from '../output';

export interface SnippetsOptions {
  lang?: string;
  run?: boolean;
  envFile?: string;
  timeout: string;
  json?: boolean;
}

const MAX_SECONDS = 86_400;
const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export async function runSnippets(dir = '.', options: SnippetsOptions): Promise<void> {
  const seconds = Number(options.timeout);
  if (!(seconds > 0 && seconds <= MAX_SECONDS))
    throw new UserError(`--timeout takes seconds, above 0 and up to ${MAX_SECONDS}, not "${options.timeout}".`);
  const { checker, folder } = await openChecker(dir, { baseline: false });
  const { examples: all, findings } = findExamples(checker.site);
  const wanted = options.lang?.split(',').map((tag) => languageOf(tag.trim()));
  const examples = all.filter(({ language }) => wanted?.includes(language) ?? true);
  if (!options.run) return list(examples, findings, options);
  await run(examples, findings, { root: folder.root, seconds, environment: readEnvironment(options.envFile) }, options);
}

function byLanguage(examples: Example[]): [string, Example[]][] {
  return [...groupBy(examples, ({ language }) => language)].sort(([a], [b]) => (a < b ? -1 : 1));
}

const countsOf = (examples: Example[]): Record<string, number> =>
  Object.fromEntries(byLanguage(examples).map(([language, { length }]) => [language, length]));

function list(examples: Example[], findings: Finding[], { json }: SnippetsOptions): void {
  setExitCode(findings);
  if (json) return printJson({ languages: countsOf(examples), snippets: examples, findings });
  print([
    ...byLanguage(examples).flatMap(([language, group]) => [
      `${language}: ${group.length}`,
      ...group.map(({ file, line, optedOut }) => `  ${file}:${line}${optedOut ? ' (no-run)' : ''}`),
      '',
    ]),
    ...findingLines(findings),
    `${count(examples.length, 'example')} in ${count(new Set(examples.map(({ file }) => file)).size, 'file')}.`,
  ]);
}

async function run(examples: Example[], unread: Finding[], how: RunOptions, { json }: SnippetsOptions): Promise<void> {
  const missing = [...new Set(examples.flatMap((example) => missingVariables(example, how.environment)))].sort();
  if (missing.length > 0) {
    const notice = `Required variables that are missing or empty: ${missing.join(', ')}.`;
    if (json) console.error(notice);
    else print([notice]);
  }
  const results = await runAll(examples, how);
  if (!results) return;
  const findings = [...unread, ...results.flatMap((result) => (result.status === 'failed' ? result.finding : []))];
  setExitCode(findings);
  if (json) {
    const snippets = examples.map((example, index) => ({ ...example, status: results[index]?.status }));
    return printJson({ missingVariables: missing, languages: countsOf(examples), snippets, findings });
  }
  const totals = ['passed', 'failed', 'skipped'].map(
    (name) => `${results.filter(({ status }) => status === name).length} ${name}`,
  );
  print([...findings.flatMap(withOutputBelow), `${count(examples.length, 'example')}: ${totals.join(', ')}.`]);
}

function withOutputBelow(finding: Finding): string[] {
  const [message = '', ...output] = finding.message.split('\n');
  return [...findingLines([{ ...finding, message }]), ...output];
}

/** Undefined if interrupted. An example has its own process group, so Ctrl+C does not reach it unless it is passed on. */
async function runAll(examples: Example[], how: RunOptions): Promise<Result[] | undefined> {
  const interruption = new AbortController();
  const { signal } = interruption;
  for (const name of ENDING_SIGNALS) {
    process.once(name, () => {
      process.exitCode = 128 + constants.signals[name];
      interruption.abort();
    });
  }
  const progress = process.stderr.isTTY ? progressLine('Running') : undefined;
  const results: Result[] = [];
  for (const example of examples) {
    results.push(await runExample(example, { ...how, signal }));
    if (signal.aborted) return undefined;
    progress?.(results.length, examples.length);
  }
  return results;
}
