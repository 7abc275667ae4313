// The scanned code, by name: what is sent, what is looked up, and what claims are held against.
import { memoized } from '../base/lazy';
import { groupBy } from '../base/lists';
import { qualifiedName } from '../code/symbols';
import type { CodeSymbol } from '../code/types';
import { ifReadable } from '../model/errors';
import { clip } from './prompt';
import type { Repo } from './types';

export const WORD = /[\p{L}_$][\p{L}\d_$]*/gu;
export const wordsIn = (text: string): Set<string> => new Set(text.match(WORD));

/** A name that more symbols share says little about which is meant. */
const MOST_NAMESAKES = 5;

export class CodeIndex {
  private readonly byName: Map<string, CodeSymbol[]>;
  /** A file that has gone since the scan is evidence of nothing. */
  readonly textOf = memoized((file: string) => ifReadable(() => this.repo.folder.readText(file)) ?? '');
  private words?: Map<string, string>;

  constructor(readonly repo: Repo) {
    this.byName = groupBy(repo.scan.symbols, ({ name }) => name);
  }

  /** By `name`, `Parent.name` or `module.name`. */
  named(written: string): CodeSymbol[] {
    const [name = '', owner] = (written.match(WORD) ?? []).toReversed();
    const found = this.byName.get(name) ?? [];
    return owner ? found.filter(({ parent, module }) => wordsIn(parent ?? module).has(owner)) : found;
  }

  mentionedIn(text: string): CodeSymbol[] {
    const words = wordsIn(text);
    return [...words].flatMap((word) => {
      const all = this.byName.get(word) ?? [];
      const owned = all.filter(({ parent }) => parent && words.has(parent));
      return (owned.length > 0 ? owned : all).slice(0, MOST_NAMESAKES);
    });
  }

  sourceOf({ file, range, signature }: CodeSymbol): string {
    return this.textOf(file).slice(range.start, range.end) || signature;
  }

  /** With its body if that fits the budget. A symbol is never sent in part. */
  describe(symbol: CodeSymbol, budget: number): string {
    const head = `${symbol.kind} ${qualifiedName(symbol)} in ${symbol.file}`;
    const outline = [head, symbol.doc, symbol.signature].filter(Boolean).join('\n');
    const whole = [head, symbol.doc, this.sourceOf(symbol)].filter(Boolean).join('\n');
    return `${clip(whole.length <= budget * 3 ? whole : outline, budget)}\n\n`;
  }

  /** A source file that holds the word. */
  fileWith(word: string): string | undefined {
    if (!this.words) {
      this.words = new Map();
      for (const { file } of this.repo.scan.modules)
        for (const each of wordsIn(this.textOf(file))) if (!this.words.has(each)) this.words.set(each, file);
    }
    return this.words.get(word);
  }
}
