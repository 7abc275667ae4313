import { isAbsolute, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse, type ParserPlugin } from '@babel/parser';
import type { Program, Statement } from '@babel/types';
import { parse as parseYaml } from 'yaml';
import type { Folder } from '../files/folder';
import { attempt, messageOf } from '../model/errors';
import { makeGlobals, strict } from './globals';
import { executeModule } from './module-body';
import { folderPath, makeNodeModules, pathOrFileUrl } from './node-modules';
import { Run } from './run';
import { Scope } from './scope';
import {
  Callable,
  dict,
  fromData,
  functions,
  isDict,
  toText,
  Unknown,
  type Dict,
  type ScriptReader,
  type Value,
} from './values';

const BROWSER_NAMES = ['window', 'document', 'navigator', 'location', 'localStorage', 'process'];
const EXTENSIONS = ['.js', '.ts', '.mjs', '.cjs', '.mts', '.cts', '.json', '.jsx', '.tsx'];

/** A loaded file. `module.exports` may be replaced while it loads. */
interface Loaded {
  module: Dict;
  isEsm: boolean;
}

/** Gives the file that an import means, or its exports, or nothing to leave it to Node's rules. */
export type Bundler = (specifier: string, from: string) => string | Dict | undefined;

/** The file that an import of this path means. */
export function resolveModuleFile(folder: Folder, path: string): string | undefined {
  const candidates = [
    path,
    ...EXTENSIONS.map((extension) => path + extension),
    path.replace(/\.([cm]?)js$/, '.$1ts'),
    ...EXTENSIONS.map((extension) => posix.join(path, `index${extension}`)),
  ];
  return candidates.find((candidate) => folder.isFile(candidate));
}

/** Works out what a folder's programs export by walking their syntax trees. None of their code is run. */
export class StaticReader implements ScriptReader {
  readonly run = new Run();
  private readonly loaded = new Map<string, Loaded>();
  private readonly globals: Dict;
  private readonly nodeModules: Dict;

  /** `workingDir` is the folder that the programs would be run in. `bundler` has the first say on each import. */
  constructor(
    private readonly folder: Folder,
    private readonly workingDir: string,
    private readonly bundler?: Bundler,
  ) {
    const createRequire = strict(this.run, (file) => this.requireFrom(folderPath(folder, '.', pathOrFileUrl(file))));
    this.globals = makeGlobals(this.run, folder.absolute(workingDir));
    // Code that is bundled also runs in a browser, where it may take another turn.
    for (const name of bundler ? BROWSER_NAMES : []) this.globals[name] = this.run.unknown('only a browser knows it');
    this.nodeModules = makeNodeModules(this.run, folder, workingDir, new Callable((args) => createRequire(...args)));
  }

  load(path: string): Value {
    this.run.place = { file: path, line: 1 };
    const value = this.run.bounded(() => {
      const namespace = namespaceOf(this.loadFile(path));
      return isDict(namespace) && 'default' in namespace ? namespace.default : namespace;
    });
    // A reading that was cut short leaves files half loaded.
    if (value instanceof Unknown) this.loaded.clear();
    return value;
  }

  callEach(callable: Callable, argLists: Value[][]): Value[] {
    const results = this.run.bounded(() => argLists.map((args) => this.run.call(callable, args)));
    return results instanceof Unknown ? argLists.map(() => results) : results;
  }

  /** Runs one of the caller's many small tasks within the bounds. */
  bounded<T>(task: () => T): T | Unknown {
    const result = this.run.bounded(task, { oneOfMany: true });
    if (result instanceof Unknown) this.loaded.clear();
    return result;
  }

  /** All that a file exports. Like `scopeAfter`, it is for use within `bounded`. */
  exportsOf(file: string): Value {
    return namespaceOf(this.loadFile(file));
  }

  /** The names that statements declare, where they are only a part of their file. */
  scopeAfter(statements: Statement[], file: string): Scope {
    return this.execute(statements, file, commonJs(dict()));
  }

  private localFile(specifier: string, from: string): string | undefined {
    if (specifier.startsWith('@site/')) return posix.join(this.workingDir, specifier.slice('@site/'.length));
    const isLocal = specifier.startsWith('.') || isAbsolute(specifier);
    return isLocal ? folderPath(this.folder, posix.dirname(from), specifier) : undefined;
  }

  private loadSpecifier(specifier: string, from: string): Loaded {
    const bundled = this.bundler?.(specifier, from);
    if (bundled) return typeof bundled === 'string' ? this.loadFile(bundled) : { ...commonJs(bundled), isEsm: true };
    const local = this.localFile(specifier, from);
    if (local === undefined) {
      const reason = `it comes from the package ${specifier}`;
      const standIn = this.nodeModules[specifier.replace(/^node:/, '')];
      return commonJs(standIn ?? new Unknown(this.run.place, reason, specifier));
    }
    const file = resolveModuleFile(this.folder, local);
    return file ? this.loadFile(file) : commonJs(this.run.fail(`${local} does not exist in the opened folder`));
  }

  private requireFrom(file: string): Callable {
    const require = strict(this.run, (specifier) => this.loadSpecifier(toText(specifier), file).module.exports);
    const resolve = strict(this.run, (specifier) => {
      const local = this.localFile(toText(specifier), file);
      return local === undefined ? specifier : this.folder.absolute(resolveModuleFile(this.folder, local) ?? local);
    });
    return new Callable((args) => require(...args), 'require', functions({ resolve }));
  }

  private loadFile(file: string): Loaded {
    const known = this.loaded.get(file);
    if (known) return known;
    const loaded = commonJs(dict());
    this.loaded.set(file, loaded);
    let program: Program | undefined;
    try {
      const text = this.folder.readText(file).replace(/^\uFEFF/, '');
      if (file.endsWith('.json')) loaded.module.exports = fromData(parseJson(text));
      else if (/\.ya?ml$/.test(file)) loaded.module.exports = fromData(parseYaml(text, { logLevel: 'error' }));
      else program = parseProgram(text, file);
    } catch (error) {
      const { loc, linePos } = error as { loc?: { line: number }; linePos?: { line: number }[] };
      const reason = `the file is not valid (${messageOf(error).split('\n')[0]})`;
      loaded.module.exports = new Unknown({ file, line: (loc ?? linePos?.[0])?.line ?? 1 }, reason);
    }
    if (program) this.execute(program.body, file, loaded);
    return loaded;
  }

  private execute(body: Statement[], file: string, loaded: Loaded): Scope {
    const { run, folder } = this;
    const [filename, dirname] = [folder.absolute(file), folder.absolute(posix.dirname(file))];
    const require = this.requireFrom(file);
    const meta = dict({ url: pathToFileURL(filename).href, filename, dirname, resolve: require.properties.resolve });
    const importModule = (specifier: string): Value => namespaceOf(this.loadSpecifier(specifier, file));
    const scope = new Scope({ run, file, meta, importModule });
    const { module } = loaded;
    const exports = module.exports as Dict;
    const names = { ...this.globals, module, exports, require, __filename: filename, __dirname: dirname };
    for (const [name, value] of Object.entries(names)) scope.declare(name, value);
    loaded.isEsm = body.some(({ type }) => type.startsWith('Export') || type === 'TSExportAssignment');
    run.nested(() => executeModule(body, scope, exports));
    return scope;
  }
}

function commonJs(exports: Value): Loaded {
  return { module: dict({ exports }), isEsm: false };
}

function namespaceOf({ module: { exports }, isEsm }: Loaded): Value {
  if (isEsm || exports instanceof Unknown) return exports;
  const named = exports instanceof Callable ? exports.properties : exports;
  return dict({ default: exports, ...(isDict(named) ? named : {}) });
}

/** Docusaurus reads some JSON files as YAML, so sites have trailing commas in them. */
function parseJson(text: string): unknown {
  return attempt((): unknown => JSON.parse(text)) ?? parseYaml(text, { logLevel: 'error' });
}

function parseProgram(text: string, file: string): Program {
  const plugins: ParserPlugin[] = ['deprecatedImportAssert'];
  if (/\.[cm]?tsx?$/.test(file)) plugins.push('typescript');
  if (!/\.[cm]?ts$/.test(file)) plugins.push('jsx');
  const options = { errorRecovery: true, attachComment: false, createImportExpressions: true, plugins };
  return parse(text, { ...options, sourceType: 'module' }).program;
}
