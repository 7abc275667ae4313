import { posix } from 'node:path';
import { perObject } from '../../../base/lazy';
import type { Project } from '../../language';
import { qualifiedName } from '../../symbols';
import type { CodeSymbol, FileScan } from '../../types';
import { foldersAbove } from '../shared/declarations';
import { FOR_TESTS } from './items';

/** A module or an item. A crate's root has no parent. */
class Item {
  readonly children = new Map<string, Item>();
  /** The `pub use` declarations of a module. */
  readonly uses: { name: string; path: string[] }[] = [];
  file?: string;
  isDeclared = false;
  isPub = false;
  isPrivateModule = false;
  isExposed = false;

  constructor(
    readonly name: string,
    readonly parent?: Item,
  ) {}

  get root(): Item {
    return this.parent?.root ?? this;
  }

  /** The path that a user writes, which stops before a private module. */
  get path(): string {
    if (!this.parent) return this.name;
    return this.isShut ? this.parent.path : `${this.parent.path}::${this.name}`;
  }

  private get isShut(): boolean {
    return this.isPrivateModule || (this.parent?.isShut ?? false);
  }

  /** The item at a path below this one, made if it is new. */
  at(path: string[]): Item {
    return path.reduce<Item>((item, name) => {
      const child = item.children.get(name) ?? new Item(name, item);
      item.children.set(name, child);
      return child;
    }, this);
  }

  /** Follows a `use` path as far as it leads. */
  follow(path: string[], seen = new Set<object>()): { item: Item; isWhole: boolean } {
    const [name, ...rest] = path;
    if (name === undefined) return { item: this, isWhole: true };
    const next = name === 'crate' ? this.root : name === 'super' ? this.parent : this.find(name, seen);
    return next ? next.follow(rest, seen) : { item: this, isWhole: false };
  }

  find(name: string, seen = new Set<object>()): Item | undefined {
    if (name === 'self') return this;
    const child = this.children.get(name);
    if (child) return child;
    for (const use of this.uses) {
      if ((use.name !== name && use.name !== '*') || seen.has(use)) continue;
      seen.add(use);
      const { item, isWhole } = this.follow(use.path, seen);
      const found = isWhole && (use.name === '*' ? item.find(name, seen) : item);
      if (found) return found;
    }
    return undefined;
  }

  /** Marks all that a user of the crate can name through this item. A glob offers the members alone. */
  expose(opened: Set<Item>, isGlob = false): void {
    const wasExposed = this.isExposed;
    this.isExposed ||= !isGlob;
    if (this.isPrivateModule && !isGlob) {
      // What is meant is a function or macro of the same name, as after `mod parse; pub use parse::parse;`.
      if (!wasExposed) this.parent?.exposeUses(opened, this.name);
      return;
    }
    if (opened.has(this)) return;
    opened.add(this);
    // A file that no `mod` names is declared by a macro or a `#[path]`, and may well be public.
    for (const child of this.children.values()) if (child.isPub || !child.isDeclared) child.expose(opened);
    this.exposeUses(opened);
  }

  private exposeUses(opened: Set<Item>, only?: string): void {
    for (const { name, path } of this.uses) {
      if (only && name !== only) continue;
      // The 2015 edition starts a path at the crate's root.
      const target = [this.follow(path), this.root.follow(path)].find(({ isWhole }) => isWhole);
      target?.item.expose(opened, name === '*');
    }
  }
}

function crateName(folder: string, project: Project): string {
  const manifest = project.read(posix.join(folder.replace(/(^|\/)src$/, ''), 'Cargo.toml')) ?? '';
  return /^\[package\][^]*?^name *= *["']([^"']+)/m.exec(manifest)?.[1]?.replaceAll('-', '_') ?? 'crate';
}

function addFile(module: Item, file: FileScan, isLibrary: boolean): void {
  module.file ??= file.file;
  const hidden = new Set(file.hidden);
  for (const symbol of [...file.hidden, ...file.symbols]) {
    if (isMember(symbol, file)) continue;
    const item = module.at(qualifiedName(symbol).split('.'));
    item.isDeclared = true;
    item.isPub ||= !hidden.has(symbol);
    if (symbol.kind !== 'namespace' || !hidden.has(symbol)) continue;
    // A program has no outside users, so its modules need no `pub` to offer their items.
    item.isPrivateModule = isLibrary || (symbol.decorators ?? []).some((attribute) => FOR_TESTS.test(attribute));
    item.isPub ||= !item.isPrivateModule;
  }
  for (const { name, original, specifier } of file.reexports) {
    const owners = name.split('.');
    const path = [...specifier.split('::'), original].filter((part) => part && part !== '*');
    module.at(owners.slice(0, -1)).uses.push({ name: owners.at(-1) ?? name, path });
  }
}

const inlineModulesOf = perObject(({ symbols, hidden }: FileScan): Set<string> => {
  const modules = [...symbols, ...hidden].filter(({ kind }) => kind === 'namespace');
  return new Set(modules.map(qualifiedName));
});

/** Whether a symbol belongs to a type or trait, rather than to a module. */
function isMember({ parent }: CodeSymbol, file: FileScan): boolean {
  return parent !== null && !inlineModulesOf(file).has(parent);
}

/** Every file's module, in the tree of its crate. */
export const cratesOf = perObject((project: Project) => {
  const roots = new Map<string, Item>();
  const modules = new Map<string, Item>();
  for (const file of project.files.values()) {
    if (file.language !== 'rust') continue;
    const candidates = foldersAbove(file.file).flatMap((at) => [posix.join(at, 'lib.rs'), posix.join(at, 'main.rs')]);
    const rootFile = candidates.find((path) => project.files.has(path));
    const folder = posix.dirname(rootFile ?? file.file);
    const root = roots.get(folder) ?? new Item(crateName(folder, project));
    roots.set(folder, root);
    const path = file.file.slice(folder === '.' ? 0 : folder.length + 1).replace(/(\/mod)?\.rs$/, '');
    const module = file.file === rootFile ? root : root.at(path.split('/'));
    modules.set(file.file, module);
    addFile(module, file, rootFile?.endsWith('lib.rs') ?? false);
  }
  const opened = new Set<Item>();
  for (const root of roots.values()) root.expose(opened);

  const exposedNames = new Map<Item, Set<string>>([...roots.values()].map((root) => [root, new Set()]));
  for (const item of opened) if (item.isExposed && item.isDeclared) exposedNames.get(item.root)?.add(item.name);
  return { modules, exposedNames, byName: new Map([...roots.values()].map((root) => [root.name, root])) };
});

export function publicItems(file: FileScan, project: Project): CodeSymbol[] {
  const { modules, exposedNames } = cratesOf(project);
  const module = modules.get(file.file);
  if (!module) return [];
  return file.symbols.flatMap((symbol) => {
    if (symbol.kind === 'macro') return [symbol];
    const path = (isMember(symbol, file) ? (symbol.parent ?? '') : qualifiedName(symbol)).split('.');
    const { item, isWhole } = module.follow(path);
    // An `impl` may be for a type that its module imports.
    if (!(isWhole ? item.isExposed : exposedNames.get(module.root)?.has(path.at(-1) ?? ''))) return [];
    const inner = symbol.kind === 'namespace' && !symbol.doc && item.file && project.files.get(item.file)?.doc;
    return [inner ? { ...symbol, doc: inner, description: inner } : symbol];
  });
}
