import { createContext, Script } from 'node:vm';
import { Callable, Unknown, type Place, type Value } from './values';

const MAX_STEPS = 10_000_000;
const MAX_DEPTH = 150;
const MAX_DEPTH_IN_DOUBT = 8;
const MAX_LENGTH = 20_000_000;
const MAX_ITEMS = 1_000_000;
const MAX_MILLISECONDS = 10_000;

/** The program went past a bound. It cannot catch this. */
export class LimitError extends Error {}

/** A value that the program threw. */
export class Thrown extends Error {
  constructor(readonly value: Value) {
    super('The program threw an error');
  }
}

// Only this fixed text is run. Its timeout is the one way to stop a regular expression that backtracks without end.
const WATCHDOG = new Script('task()');

/** The state of one reading: where it is, and how much it has used. */
export class Run {
  place: Place = { file: '', line: 1 };
  /** Set inside code that may or may not run. Whatever that code stores is unknown. */
  doubt: Unknown | undefined;
  /** How many `try` blocks are open. */
  catchers = 0;
  private readonly context = createContext();
  private deadline = 0;
  private isWatched = false;
  private steps = 0;
  private depth = 0;

  /**
   * Runs a task within the bounds, which start afresh. The watchdog starts a thread, so a task that is `oneOfMany`
   * has it only while it matches a regular expression.
   */
  bounded<T>(task: () => T, { oneOfMany = false } = {}): T | Unknown {
    this.steps = this.depth = this.catchers = 0;
    this.doubt = undefined;
    this.deadline = Date.now() + MAX_MILLISECONDS;
    this.isWatched = false;
    try {
      return oneOfMany ? task() : this.watched(task);
    } catch (error) {
      if (error instanceof LimitError) return this.unknown(error.message);
      if (error instanceof RangeError) return this.unknown('it builds a value that is too large or too deep');
      if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      return this.unknown('it takes too long');
    }
  }

  /** Runs what steps cannot measure, and stops it when the time is up. */
  watched<T>(task: () => T): T {
    if (this.isWatched) return task();
    this.isWatched = true;
    this.context.task = task;
    try {
      return WATCHDOG.runInContext(this.context, { timeout: Math.max(1, this.deadline - Date.now()) }) as T;
    } finally {
      this.isWatched = false;
    }
  }

  step(count = 1): void {
    if ((this.steps += count) > MAX_STEPS) throw new LimitError('it takes too many steps');
  }

  /** Charges for a string or a list, best before it is made. */
  reserve(kind: 'text' | 'list', size: number): void {
    if (size > (kind === 'text' ? MAX_LENGTH : MAX_ITEMS)) throw new LimitError('it builds a value that is too large');
    this.step(size > 0 ? size >> (kind === 'text' ? 6 : 1) : 0);
  }

  sized<T extends Value>(value: T): T {
    if (typeof value === 'string') this.reserve('text', value.length);
    else if (Array.isArray(value)) this.reserve('list', value.length);
    return value;
  }

  unknown(reason: string): Unknown {
    return new Unknown(this.place, reason);
  }

  /** An error of the program. Unless it would be caught, reading goes on with an unknown value. */
  fail(reason: string): Unknown {
    const failure = this.unknown(reason);
    if (this.catchers > 0) throw new Thrown(failure);
    return failure;
  }

  doubting<T>(doubt: Unknown, task: () => T): T {
    const outer = this.doubt;
    this.doubt = doubt;
    try {
      return task();
    } finally {
      this.doubt = outer;
    }
  }

  isDeep(): boolean {
    return this.depth > MAX_DEPTH_IN_DOUBT;
  }

  nested<T>(task: () => T): T {
    if (++this.depth > MAX_DEPTH) throw new LimitError('its calls are nested too deeply');
    const place = this.place;
    try {
      return task();
    } finally {
      this.depth--;
      this.place = place;
    }
  }

  call(callee: Value, args: Value[], self?: Value): Value {
    this.step();
    if (callee instanceof Callable) return this.sized(this.nested(() => callee.call(args, self)));
    if (callee instanceof Unknown) return new Unknown(callee.place, callee.reason, callee.packageName, args);
    return this.fail('it calls a function that Galley does not know');
  }
}
