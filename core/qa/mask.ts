import type { Range } from '../model/change';
import type { Fix } from '../model/finding';

/** A message may quote only a part of a secret. A part this long is masked too. */
const PART = 12;

/** Hides a file's secrets in any text that may quote them. Lengths are kept, so columns stay true. */
export class SecretMask {
  private readonly parts = new Set<string>();
  private readonly lengths = new Set<number>();

  constructor(text: string, secrets: readonly Range[]) {
    for (const secret of secrets.flatMap(({ start, end }) => text.slice(start, end).split(/\r?\n/))) {
      const length = Math.min(PART, secret.length);
      if (secret.trim() === '') continue;
      this.lengths.add(length);
      for (let at = 0; at + length <= secret.length; at++) this.parts.add(secret.slice(at, at + length).toLowerCase());
    }
  }

  apply(text: string): string {
    if (this.parts.size === 0) return text;
    const units = text.split('');
    for (const length of this.lengths) {
      for (let at = 0; at + length <= text.length; at++) {
        if (this.parts.has(text.slice(at, at + length).toLowerCase())) units.fill('*', at, at + length);
      }
    }
    return units.join('');
  }

  /** Such a fix cannot be shown, and masked it would damage the page. */
  isRevealedBy({ edits }: Fix): boolean {
    return edits.some(({ text }) => this.apply(text) !== text);
  }
}
