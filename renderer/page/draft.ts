import { splice } from '../../core/model/apply';
import type { Edit } from '../../core/model/change';
import { compose, editsBetween, moveOffset } from './text-edits';

/** Core's output with the typing that core has yet to confirm on top. The editor shows `text`. */
export class Draft {
  /** Addresses `confirmed`. */
  private sent: Edit[] = [];
  /** Addresses `confirmed` with `sent` applied. */
  private unsent: Edit[] = [];

  constructor(private confirmed: string) {}

  get text(): string {
    return splice(splice(this.confirmed, this.sent), this.unsent);
  }

  get dirty(): boolean {
    return this.sent.length + this.unsent.length > 0;
  }

  /** `edits` address `text`, in order. */
  type(edits: readonly Edit[]): void {
    this.unsent = compose(this.unsent, edits);
  }

  /** Everything that core lacks, including what an earlier call failed to deliver. */
  send(): Edit[] {
    this.sent = compose(this.sent, this.unsent);
    this.unsent = [];
    return this.sent;
  }

  /** Takes core's output. Typing that it does not hold moves to its place in that output. */
  receive(output: string, applied = false): void {
    const expected = splice(this.confirmed, this.sent);
    // A call can be applied and then lose its answer in a crash.
    const landed = applied || output === expected;
    const waiting = landed ? this.unsent : compose(this.sent, this.unsent);
    const moves = waiting.length > 0 ? editsBetween(landed ? expected : this.confirmed, output) : [];
    const moved = waiting.map(({ start, end, text }) => ({
      start: moveOffset(start, moves),
      end: moveOffset(end, moves),
      text,
    }));
    this.confirmed = output;
    this.sent = [];
    this.unsent = compose([], moved);
  }
}
