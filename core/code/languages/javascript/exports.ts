import type { Node } from 'web-tree-sitter';
import type { Declaration, Source } from '../../language';
import { renamed, topName } from '../../symbols';
import type { Reexport } from '../../types';
import { declared, valued } from './declarations';
import { isInternal } from './docs';
import { mergeRepeats, unwrapped } from './functions';
import { required, requiredBy, takenBy } from './imports';
import { nameOf } from './members';

/** Gathers a module's top-level names, and which of them it exports, in either module system. */
export class ModuleExports {
  readonly declarations: Declaration[] = [];
  private readonly imported = new Map<string, Reexport>();
  private readonly passedOn: Reexport[] = [];
  private readonly exported: { name: string; local: string }[] = [];

  constructor(readonly source: Source) {}

  /** Reads a declaration, an import or an ES export. */
  addStatement(statement: Node, isExported: boolean): void {
    if (statement.type === 'import_statement') return this.addImports(takenBy(statement));
    if (statement.childForFieldName('source')) return void this.passedOn.push(...takenBy(statement));
    if (/^(lexical|variable)_declaration$/.test(statement.type)) this.addImports(requiredBy(statement));
    const found = declared(statement, this.source).filter((each) => !this.imported.has(topName(each)));
    this.declarations.push(...found);
    if (!isExported) return;
    const isDefault = statement.children.some(({ type }) => type === 'default' || type === '=');
    for (const { name, parent } of found) if (!parent) this.exportLocal(isDefault ? 'default' : name, name);
    if (found.length > 0) return;
    if (isDefault)
      return this.exportValue('default', statement.childForFieldName('value') ?? statement.lastNamedChild, statement);
    for (const specifier of statement.descendantsOfType('export_specifier')) {
      const local = nameOf(specifier.childForFieldName('name'));
      this.exportLocal(nameOf(specifier.childForFieldName('alias')) || local, local);
    }
  }

  exportLocal(name: string, local: string): void {
    this.exported.push({ name, local });
  }

  exportAll(specifier: string): void {
    this.passedOn.push({ name: '*', original: '*', specifier });
  }

  /** Exports an expression: a local name, another module's, or something declared on the spot. */
  exportValue(name: string, written: Node | null, statement: Node): void {
    const value = unwrapped(written);
    const from = required(value);
    if (!value) return;
    if (from) return void this.passedOn.push({ name, ...from });
    if (/^(shorthand_property_)?identifier$/.test(value.type)) return this.exportLocal(name, value.text);
    const local = (name === 'default' && value.childForFieldName('name')?.text) || name;
    const head = name === 'default' ? 'export default' : `const ${name}`;
    const found = valued({ name: local, statement, nameNode: statement }, value, head, this.source);
    this.declarations.push(
      ...found.map((each) => ({ ...each, signature: each.signature?.replace(/^(export default) =/, '$1') })),
    );
    this.exportLocal(name, local);
  }

  finish(): { declarations: Declaration[]; reexports: Reexport[] } {
    const reexports = [...this.passedOn];
    const namesOf = new Map<string, Set<string>>();
    for (const { name, local } of this.exported) {
      const from = this.imported.get(local);
      if (from) reexports.push({ ...from, name });
      else namesOf.set(local, (namesOf.get(local) ?? new Set<string>()).add(name));
    }
    const all = mergeRepeats(this.declarations);
    const internal = new Set(all.filter(({ parent, doc }) => !parent && isInternal(doc)).map(({ name }) => name));
    const declarations = all.flatMap((each) => {
      const local = topName(each);
      const names = namesOf.get(local);
      if (!names || internal.has(local)) return [];
      const named = [...names].filter((name) => name !== 'default');
      const isDefault = names.has('default') && !each.parent;
      return (named.length > 0 ? named : [local]).map((name) => ({ ...renamed(each, name), isDefault }));
    });
    return { declarations, reexports };
  }

  private addImports(names: Reexport[]): void {
    for (const each of names) this.imported.set(each.name, each);
  }
}
