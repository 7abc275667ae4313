import type { ImportDeclaration } from '@babel/types';
import { addTo } from '../base/lists';
import type { Element } from '../markdown/elements';
import { freeNames, type Node, type Statement } from '../markdown/javascript';
import { exportedNames, importedNames, statementsOf } from '../markdown/page-code';
import type { Draft } from '../rules/change-list';
import type { Page } from '../rules/page';
import type { Run } from '../script/run';
import type { Value } from '../script/values';
import type { Rendering } from './components/render';
import type { Modules } from './modules';

export interface Binding {
  local: string;
  /** `default`, `*` or the export's name. */
  imported: string;
  source: string;
  /** The file in the opened folder that `source` names. */
  file?: string;
  statement: ImportDeclaration;
}

/** A site's own scripts, on a platform where Galley can read them. */
export interface SiteScripts {
  /** Hands `use` the value of some code in a page. Gives nothing where that takes too much, or needs a browser. */
  read<T>(node: Node, path: string, statements: Statement[], use: (value: Value, run: Run) => T): T | undefined;
  /** The partial that a script exports under a name. With no script, the one that every page has under that name. */
  partialNamed(name: string, script?: string): string | undefined;
}

export const JS_GLOBALS = new Set(
  `undefined NaN Infinity Array Boolean Date Error Intl JSON Map Math Number Object Promise RegExp Set String URL
  URLSearchParams console document fetch localStorage navigator window setTimeout clearTimeout setInterval clearInterval
  parseInt parseFloat isNaN encodeURI decodeURI encodeURIComponent decodeURIComponent alert`.split(/\s+/),
);
const THEME_MODULE = /^@(?:theme(?:-original|-init)?|docusaurus)\/(?:MDXComponents\/)?(\w+)$/;

/** The names that a page imports and exports, and which of them will still exist in the target. */
export class Scope {
  readonly imports = new Map<string, Binding>();
  /** Exports that use something which the target will not have. */
  readonly lostExports = new Map<Statement, string[]>();
  /** What components show without their styles, for when no rule has anything better. */
  readonly doubtfulRenderings = new Map<Element, Rendering>();
  private readonly statements: Statement[];
  private readonly exported = new Set<string>();
  private readonly keptExports = new Set<string>();
  private readonly replacers = new Map<string, Draft[]>();

  constructor(
    private readonly page: Page,
    readonly modules: Modules,
    readonly code?: SiteScripts,
  ) {
    const statements = (this.statements = statementsOf(page.document));
    for (const statement of statements) if (statement.type === 'ImportDeclaration') this.bindImports(statement);
    this.judgeExports(statements.filter(({ type }) => type !== 'ImportDeclaration'));
  }

  /** Hands `use` the value of some code of the page, as far as reading the site's scripts tells it. */
  read<T>(node: Node | undefined, use: (value: Value, run: Run) => T): T | undefined {
    return node && this.code?.read(node, this.page.path, this.statements, use);
  }

  /** Whether the page itself imports or declares this name. */
  declares(name: string): boolean {
    return this.imports.has(name) || this.exported.has(name);
  }

  /** Whether the page's own code, or an import that is already right for the target, defines this name. */
  provides(name: string): boolean {
    const binding = this.imports.get(name);
    return this.keptExports.has(name) || (binding !== undefined && this.isTargetImport(binding));
  }

  isTargetImport({ source, file }: Pick<Binding, 'source' | 'file'>): boolean {
    return (
      this.page.mending && /^\.{0,2}\/.*\.(mdx?|[jt]sx)$/.test(source) && (file !== undefined || source.startsWith('/'))
    );
  }

  /** The names that code uses, and that will mean nothing in the target. */
  missingIn(node: Node): string[] {
    const { target, meta } = this.page;
    return freeNames(node).filter((name) => {
      if (this.provides(name) || target.globals.has(name)) return false;
      if (this.declares(name)) return true;
      return !JS_GLOBALS.has(name) && !target.components.has(name) && !(name === 'props' && !meta);
    });
  }

  /** What Docusaurus calls a name: the theme component that it is imported as, or itself if it is global. */
  themeName(name: string): string | undefined {
    const binding = this.imports.get(name);
    if (!binding) return this.exported.has(name) ? undefined : name;
    return THEME_MODULE.exec(binding.source)?.[1];
  }

  /** Notes that a change does away with a use of these imports, which must stay while it is rejected. */
  replaced(names: readonly string[], change: Draft | undefined): void {
    if (!change) return;
    for (const name of names) addTo(this.replacers, name.split('.')[0] ?? name, change);
  }

  /** Proposes a change that does away with a use of these imports. */
  replace(names: readonly string[], proposed: Omit<Draft, 'rule'>): Draft | undefined {
    const change = this.page.propose(proposed);
    this.replaced(names, change);
    return change;
  }

  replacersOf(name: string): Draft[] {
    return this.replacers.get(name) ?? [];
  }

  private bindImports(statement: ImportDeclaration): void {
    const source = statement.source.value;
    const file = this.modules.resolve(source, this.page.path);
    for (const { local, imported } of importedNames(statement))
      this.imports.set(local, { local, imported, source, file, statement });
  }

  private judgeExports(statements: Statement[]): void {
    for (const name of statements.flatMap(exportedNames)) {
      this.exported.add(name);
      this.keptExports.add(name);
    }
    if (this.page.mending) return;
    // Losing one export can lose those that use it.
    for (let changed = true; changed;) {
      changed = false;
      for (const statement of statements) {
        if (this.lostExports.has(statement)) continue;
        const isPortable = statement.type === 'ExportNamedDeclaration' && !statement.source;
        const missing = this.missingIn(statement);
        if (isPortable && missing.length === 0) continue;
        this.lostExports.set(statement, missing);
        for (const name of exportedNames(statement)) this.keptExports.delete(name);
        changed = true;
      }
    }
  }
}

export const namesUsedBy = ({ open }: Element): string[] =>
  open.attributes.flatMap(({ expression }) => (expression ? freeNames(expression) : []));
