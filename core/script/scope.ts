import type { Run } from './run';
import type { Value } from './values';

/** What the code of one file runs with. */
export interface ModuleContext {
  run: Run;
  file: string;
  meta: Value;
  /** A module as `import * as` gives it. */
  importModule(specifier: string): Value;
}

export class Scope {
  private readonly variables = new Map<string, Value>();

  constructor(
    readonly module: ModuleContext,
    private readonly parent?: Scope,
    private readonly isFunction = !parent,
  ) {}

  get run(): Run {
    return this.module.run;
  }

  child(isFunction = false): Scope {
    return new Scope(this.module, this, isFunction);
  }

  /** Where a `var` lives. */
  functionScope(): Scope {
    return this.isFunction || !this.parent ? this : this.parent.functionScope();
  }

  declare(name: string, value: Value): void {
    this.variables.set(name, value);
  }

  has(name: string): boolean {
    return this.owner(name) !== undefined;
  }

  read(name: string): Value {
    const owner = this.owner(name);
    return owner ? owner.variables.get(name) : this.run.unknown(`Galley does not know \`${name}\``);
  }

  write(name: string, value: Value): void {
    (this.owner(name) ?? this).variables.set(name, this.run.doubt ?? value);
  }

  private owner(name: string): Scope | undefined {
    return this.variables.has(name) ? this : this.parent?.owner(name);
  }
}
