import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import type { Folder } from '../files/folder';
import { Callable, dict, isDict, isPrimitive, Unknown, type ScriptReader, type Value } from './values';

const TIMEOUT_MILLISECONDS = 60_000;

/** One step from a value to a part of it: a key, or a call with these arguments. */
type Step = string | { args: unknown[] };

// The child takes a request on stdin and answers on descriptor 3, which leaves stdout to the site's own logging.
const CHILD = `
const fs = require('node:fs');
const { jiti, file, steps, argLists } = JSON.parse(fs.readFileSync(0, 'utf8'), (_, value) =>
  value && value.$returns ? () => value.$returns : value);
const encode = (value, ancestors) => {
  if (typeof value === 'function') return { $function: value.name };
  if (typeof value !== 'object' || value === null) return typeof value === 'bigint' ? String(value) : value;
  if (ancestors.includes(value)) return undefined;
  const inner = (item) => encode(item, [...ancestors, value]);
  if (Array.isArray(value)) return value.map(inner);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inner(item)]));
};
const answer = (reply) => fs.createWriteStream('', { fd: 3 }).end(JSON.stringify(reply), () => process.exit(0));
(async () => {
  let value = await require(jiti).createJiti(file, { fsCache: false }).import(file, { default: true });
  for (const step of steps) value = await (typeof step === 'string' ? value[step] : value(...step.args));
  if (!argLists) return [value];
  const results = [];
  for (const args of argLists) results.push(await value(...args));
  return results;
})().then((results) => answer({ results: encode(results, []) }))
  .catch((error) => answer({ error: String((error && error.message) || error) }));
`;

/** The packaged app is fused not to run as Node, so it borrows the user's, which cannot read the app's archive. */
function runtime(): { node: string; jiti: string } {
  const resolved = createRequire(import.meta.url).resolve('jiti');
  const jiti = resolved.replace(/(?<=[\\/]app\.asar)(?=[\\/])/, '.unpacked');
  return { node: jiti === resolved ? process.execPath : 'node', jiti };
}

/** Runs a folder's programs in a child process. Whatever fails to run is read by `fallback` instead. */
export class TrustedReader implements ScriptReader {
  private readonly origins = new WeakMap<Callable, { file: string; steps: Step[]; read: Value }>();

  constructor(
    private readonly folder: Folder,
    private readonly workingDir: string,
    private readonly fallback: ScriptReader,
    private readonly onFailure: (file: string, cause: string) => void,
  ) {}

  load(path: string): Value {
    const read = this.fallback.load(path);
    if (/\.(json|ya?ml)$/.test(path)) return read;
    const results = this.ask(path, []);
    return results ? this.decode(results[0], path, [], read) : read;
  }

  callEach(callable: Callable, argLists: Value[][]): Value[] {
    const origin = this.origins.get(callable);
    if (!origin) return this.fallback.callEach(callable, argLists);
    const { file, steps, read } = origin;
    const readResults = read instanceof Callable ? this.fallback.callEach(read, argLists) : [];
    const encoded = argLists.map((args) => args.map(encode));
    const results = this.ask(file, steps, encoded);
    return encoded.map((args, index) => {
      if (results) return this.decode(results[index], file, [...steps, { args }], readResults[index]);
      return read instanceof Callable ? readResults[index] : new Unknown({ file, line: 1 }, 'running it failed');
    });
  }

  private ask(file: string, steps: Step[], argLists?: unknown[][]): unknown[] | undefined {
    const { node, jiti } = runtime();
    const child = spawnSync(node, ['-e', CHILD], {
      cwd: this.folder.absolute(this.workingDir),
      env: { ...process.env, ELECTRON_RUN_AS_NODE: '1', NODE_ENV: 'production' },
      input: JSON.stringify({ jiti, file: this.folder.absolute(file), steps, argLists }),
      stdio: ['pipe', 'ignore', 'ignore', 'pipe'],
      encoding: 'utf8',
      timeout: TIMEOUT_MILLISECONDS,
      killSignal: 'SIGKILL',
      maxBuffer: 256 * 1024 * 1024,
      windowsHide: true,
    });
    let reply: { results?: unknown[]; error?: string };
    try {
      reply = JSON.parse(child.output[3] ?? '') as typeof reply;
    } catch {
      const isMissing = (child.error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT';
      const cause = isMissing ? 'it needs Node.js, which is not on the PATH' : child.error?.message;
      reply = { error: cause ?? `it stopped with status ${child.status} before giving a result` };
    }
    if (!reply.results) this.onFailure(file, reply.error?.split('\n')[0] ?? 'unknown cause');
    return reply.results;
  }

  /** `read` is the same part of the static reading, which knows the package that a function came from. */
  private decode(data: unknown, file: string, steps: Step[], read: Value): Value {
    if (isPrimitive(data)) return data;
    const part = ([key, item]: [string, unknown]): Value => {
      const readPart = isDict(read) ? read[key] : Array.isArray(read) ? read[Number(key)] : undefined;
      return this.decode(item, file, [...steps, key], readPart);
    };
    const entries = Object.entries(data as object);
    if (Array.isArray(data)) return entries.map(part);
    const { $function: name } = data as { $function?: string };
    if (name === undefined) return dict(Object.fromEntries(entries.map((entry) => [entry[0], part(entry)])));
    const packageName = read instanceof Unknown ? read.packageName : undefined;
    const callable: Callable = new Callable((args) => this.callEach(callable, [args])[0], packageName ?? name);
    this.origins.set(callable, { file, steps, read });
    return callable;
  }
}

/** A function cannot cross to the child, so it goes as what it gives when called with nothing. */
function encode(value: Value): unknown {
  if (value instanceof Callable) return { $returns: encode(value.call([])) };
  if (Array.isArray(value)) return value.map(encode);
  if (!isDict(value)) return isPrimitive(value) ? value : undefined;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, encode(item)]));
}
