import { mkdirSync, mkdtempSync, realpathSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { messageOf } from '../model/errors';
import type { Finding } from '../model/finding';
import type { Environment } from './environment';
import type { Example } from './find';
import { isRunnable } from './languages';
import { MAX_OUTPUT_BYTES, runLimited, type Limits, type Outcome } from './process';
import { writeProgram, type Runnable } from './programs';
import { scriptOf } from './transcript';
import { requiredVariables } from './variables';

const QUOTED_LINES = 16;
const QUOTED_WIDTH = 300;
/** What Node adds to an error about itself. */
const NOISE = /^node:\S+\n.*\n *\^+$|^ +at .*\bnode:.*[^{\n]$|^Node\.js v\d.*/gm;

export interface RunOptions extends Limits {
  /** The opened folder. */
  root: string;
  environment: Environment;
}

export type Result = { status: 'passed' | 'skipped' } | { status: 'failed'; finding: Finding };

type Fault = [rule: string, message: string];

/** Undefined for an example that is not to be run. */
function runnableOf(example: Example): Runnable | undefined {
  const { language, optedOut } = example;
  if (optedOut || !isRunnable(language)) return undefined;
  const script = scriptOf(example);
  return script.trim() === '' ? undefined : { ...example, language, code: script };
}

/** The variables that an example needs, and that are missing or empty. */
export function missingVariables(example: Example, { variables }: Environment): string[] {
  const runnable = runnableOf(example);
  return runnable ? requiredVariables(runnable.language, runnable.code).filter((name) => !variables[name]) : [];
}

export async function runExample(example: Example, options: RunOptions): Promise<Result> {
  const runnable = runnableOf(example);
  if (!runnable) return { status: 'skipped' };
  const missing = missingVariables(example, options.environment);
  const fault: Fault | undefined =
    missing.length > 0
      ? ['snippet-env', `This example was not run: it needs ${missing.join(', ')}. Give a value with --env-file.`]
      : await inScratch((cwd) => execute(runnable, cwd, options));
  if (!fault) return { status: 'passed' };
  const { file, line, column } = example;
  const [rule, message] = fault;
  return { status: 'failed', finding: { file, side: 'output', line, column, rule, severity: 'error', message } };
}

async function inScratch<T>(work: (cwd: string) => Promise<T>): Promise<T> {
  const top = realpathSync.native(mkdtempSync(join(tmpdir(), 'galley-example-')));
  try {
    const cwd = join(top, 'program', 'work');
    mkdirSync(cwd, { recursive: true });
    return await work(cwd);
  } finally {
    // An example can leave what cannot be removed, such as a read-only folder. That says nothing about the example.
    await rm(top, { recursive: true, force: true, maxRetries: 2 }).catch(() => undefined);
  }
}

async function execute(example: Runnable, cwd: string, options: RunOptions): Promise<Fault | undefined> {
  const { variables: env, mask } = options.environment;
  let program;
  try {
    program = writeProgram(example, cwd, options.root);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return ['snippet-failed', `This example is not valid TypeScript: ${mask(error.message)}`];
  }
  const { interpreters, args, file } = program;
  for (const interpreter of interpreters) {
    try {
      const outcome = await runLimited([interpreter, ...args, file], { cwd, env }, options);
      return faultOf(outcome, options.seconds, (text) =>
        mask(text.replaceAll(pathToFileURL(file).href, example.file).replaceAll(file, example.file)),
      );
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT')
        return ['snippet-interpreter', `This example was not run: ${interpreter} did not start (${messageOf(error)}).`];
    }
  }
  const wanted = interpreters.join(' or ');
  return ['snippet-interpreter', `This example was not run: there is no ${wanted} on the PATH. Install it.`];
}

function faultOf(outcome: Outcome, seconds: number, clean: (text: string) => string): Fault | undefined {
  const { stopped, exit, stdout, stderr } = outcome;
  if (stopped === 'output')
    return ['snippet-output', `This example was stopped after ${MAX_OUTPUT_BYTES / 1024 / 1024} MB of output.`];
  if (stopped === 'time')
    return ['snippet-timeout', `This example timed out, and was stopped after ${seconds} s. --timeout sets the limit.`];
  if (exit === 0) return undefined;
  // Masking comes before cutting, which could leave a part of a value.
  const said = clean(stripVTControlCharacters(stderr.trim() ? stderr : stdout))
    .replace(NOISE, '')
    .split(/\r?\n/)
    .filter((line) => line.trim() !== '')
    .map((line) => `\n    ${line.slice(0, QUOTED_WIDTH)}`);
  const half = QUOTED_LINES / 2;
  if (said.length > QUOTED_LINES + 1) said.splice(half, said.length - QUOTED_LINES, '\n    …');
  const how = typeof exit === 'number' ? `exit code ${exit}` : `signal ${exit}`;
  return ['snippet-failed', `This example failed with ${how}.${said.join('')}`];
}
