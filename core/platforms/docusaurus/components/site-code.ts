import { posix } from 'node:path';
import { memoized } from '../../../base/lazy';
import type { Folder } from '../../../files/folder';
import { freeNames, type Node, type Statement } from '../../../markdown/javascript';
import { withBaseUrl } from '../../../mdx/evaluate';
import { isRawImport, type Modules } from '../../../mdx/modules';
import type { SiteScripts } from '../../../mdx/scope';
import { evaluate } from '../../../script/expressions';
import { getMember } from '../../../script/members';
import type { Run } from '../../../script/run';
import type { Scope } from '../../../script/scope';
import { StaticReader } from '../../../script/static-reader';
import {
  Callable,
  dict,
  functions,
  isDict,
  objectOf,
  textOf,
  Unknown,
  type Dict,
  type Value,
} from '../../../script/values';
import { configFileIn } from '../site/find';
import { themeComponent } from './theme';

const SCRIPT_FILE = /\.(json|ya?ml|[cm]?[jt]sx?)$/;
const NAMES_MARKDOWN = /\.mdx?['"]/;
const SCRIPT_IMPORT = /^import\s[^;'"]{0,500}?\bfrom\s*['"]([.@~][^'"\n]+)['"]/gm;
/** The key under which a Markdown file that was imported has its path. */
const PARTIAL = '$$partial';

/** Reads a site's components, and the code in its pages, as its bundler would have joined them. Nothing is run. */
export class SiteCode implements SiteScripts {
  /** Set when code asks for an effect, which changes the page only in a browser. */
  private hasEffect = false;
  private readonly reader: StaticReader;
  private readonly packages = this.makePackages();
  private readonly scopes = new WeakMap<Statement[], Scope>();
  /** Names whose code went past the reader's bounds, which is too slow to find out on every page. */
  private readonly endless = new Set<string>();
  private readonly globalsFile: string | undefined;
  private config: Value;

  constructor(
    private readonly folder: Folder,
    private readonly siteDir: string,
    private readonly modules: Modules,
  ) {
    this.reader = new StaticReader(folder, siteDir, (specifier, from) => this.bundle(specifier, from));
    this.globalsFile = modules.resolve('@theme/MDXComponents', '');
  }

  /** Whether Markdown links go through a component of the site's own. */
  get replacesLinks(): boolean {
    return /[{,]\s*a\s*:/.test((this.globalsFile && this.modules.text(this.globalsFile)) ?? '');
  }

  read<T>(node: Node, path: string, statements: Statement[], use: (value: Value, run: Run) => T): T | undefined {
    const name = freeNames(node)[0] ?? '';
    if (this.endless.has(name)) return undefined;
    const result = this.reader.bounded(() => {
      const scope = this.pageScope(path, statements);
      this.hasEffect = false;
      return { used: use(evaluate(node, scope), this.reader.run) };
    });
    if (result instanceof Unknown) this.endless.add(name);
    return result instanceof Unknown || this.hasEffect ? undefined : result.used;
  }

  partialNamed(name: string, script = this.globalsFile): string | undefined {
    return this.partialsOf(script).get(name);
  }

  /** The partials that a page may reach through a script, rather than import itself. */
  indirectPartials(path: string, text: string): string[] {
    const globals = [...this.partialsOf(this.globalsFile)].filter(([name]) => text.includes(`<${name}`));
    const imported = (text.includes('import ') ? [...text.matchAll(SCRIPT_IMPORT)] : []).flatMap(
      ({ 1: specifier = '' }) =>
        /^@(theme|docusaurus)\/|\.mdx?$/.test(specifier)
          ? []
          : [...this.partialsOf(this.modules.resolve(specifier, path))],
    );
    return [...globals, ...imported].map(([, file]) => file);
  }

  private readonly partialsOf = memoized((script: string | undefined): Map<string, string> => {
    if (!script || !SCRIPT_FILE.test(script) || !NAMES_MARKDOWN.test(this.modules.text(script) ?? '')) return new Map();
    const exports = this.reader.bounded(() =>
      script === this.globalsFile ? this.globals() : this.reader.exportsOf(script),
    );
    const partials = new Map<string, string>();
    for (const [name, value] of Object.entries(objectOf(exports))) {
      const file = textOf(objectOf(value)[PARTIAL]);
      if (file) partials.set(name, file);
    }
    return partials;
  });

  /** The components that the site gives every page. */
  private globals(): Dict {
    return objectOf(this.globalsFile && getMember(this.reader.run, this.reader.exportsOf(this.globalsFile), 'default'));
  }

  private pageScope(path: string, statements: Statement[]): Scope {
    let scope = this.scopes.get(statements);
    if (scope) return scope;
    this.scopes.set(statements, (scope = this.reader.scopeAfter(statements, path)));
    for (const [name, value] of Object.entries(this.globals()))
      if (/^[A-Z]/.test(name) && !scope.has(name)) scope.declare(name, value);
    return scope;
  }

  private bundle(specifier: string, from: string): string | Dict | undefined {
    const known = this.packages.get(specifier) ?? themeComponent(specifier);
    const file = known ? undefined : this.modules.resolve(specifier, from);
    if (file === undefined) return known;
    if (isRawImport(specifier)) return dict({ default: this.modules.text(file) });
    if (SCRIPT_FILE.test(file)) return file;
    if (/\.mdx?$/.test(file)) return dict({ default: dict({ [PARTIAL]: file }) });
    if (/\.(s?css|sass|less)$/.test(file)) return dict({ default: this.reader.run.unknown('it is a style sheet') });
    return dict({ default: `@site/${posix.relative(this.siteDir, file)}` });
  }

  private makePackages(): Map<string, Dict> {
    const effect = (): Value => void (this.hasEffect = true);
    const react = functions({
      memo: (component) => component,
      forwardRef: (component) => component,
      useCallback: (callback) => callback,
      useMemo: (compute) => this.reader.run.call(compute, []),
      // Only a handler or an effect could change it, and either keeps a component from being written out.
      useState: (first) => [
        first instanceof Callable ? this.reader.run.call(first, []) : first,
        functions({ set: effect }).set,
      ],
      useEffect: effect,
      useLayoutEffect: effect,
    });
    react.Fragment = null;
    const context = (): Value => dict({ siteConfig: this.siteConfig(), i18n: this.reader.run.unknown('it varies') });
    return new Map([
      ['react', dict({ ...react, default: react })],
      ['@docusaurus/useBaseUrl', dict({ default: new Callable(([path]) => withBaseUrl(path)) })],
      ['@docusaurus/useDocusaurusContext', functions({ default: context })],
    ]);
  }

  private siteConfig(): Value {
    const file = configFileIn(this.folder, this.siteDir);
    this.config ??= file && new StaticReader(this.folder, this.siteDir).load(file);
    return isDict(this.config) ? this.config : this.reader.run.unknown('the config is not an object');
  }
}
