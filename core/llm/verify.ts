// Holds what new text says against the code.
import { posix } from 'node:path';
import { languageOf } from '../code/languages';
import type { CodeSymbol } from '../code/types';
import type { Edit } from '../model/change';
import { WORD, wordsIn, type CodeIndex } from './code-index';
import { mentionsIn, type Mention } from './mentions';
import type { Claim, Verdict } from './types';

type Judgement = Pick<Claim, 'verdict' | 'note'>;
const evidenced = (note: string): Judgement => ({ verdict: 'EVIDENCED', note });
const mismatch = (note: string): Judgement => ({ verdict: 'MISMATCH', note });
const UNVERIFIED: Judgement = { verdict: 'UNVERIFIED', note: 'the code neither shows nor contradicts it' };

/** Words of the languages themselves, which a repository need not hold. */
const COMMON = new Set([
  ...[globalThis, Array.prototype, String.prototype, Promise.prototype, Map.prototype].flatMap((holder) =>
    Object.getOwnPropertyNames(holder),
  ),
  ...`if for while switch catch return function def func fn class new await async const let var import from as with
  require self this super main print println printf len range open str int float bool list dict tuple bytes string number
  boolean void any append items format json os sys fmt System Console unwrap expect assert Ok Err Some
  Exception ValueError KeyError npm npx pip git`.split(/\s+/),
]);
const DEFAULT_WORD = /default|défaut|defecto|predeterminad|padrão|standard|デフォルト|既定|默认|기본/i;
const LITERAL = /^(-?[\d._]+|".*"|'.*'|true|false|null|none|nil)$/i;

export interface Subject {
  path: string;
  /** Before the edit. */
  page: string;
  /** The symbols that the text is about. */
  symbols: CodeSymbol[];
  gone?: string[];
}

/** `30.0` is `30`, `True` is `true`, and quotes do not count. */
function plain(literal: string): string {
  const value = literal.replace(/^["']|["']$/g, '');
  return /^-?\d[\d_]*(\.\d+)?$/.test(value)
    ? String(Math.abs(Number(value.replaceAll('_', ''))))
    : value.replace(/^(true|false|none)$/i, (word) => word.toLowerCase());
}

const literalsIn = (text: string): string[] => text.match(/"[^"\n]*"|'[^'\n]*'|--[\w-]+|\d[\w.]*\b|\w+/g) ?? [];
const holds = (text: string, literal: string): boolean => literalsIn(text).some((it) => plain(it) === plain(literal));

class Judge {
  private readonly pageWords: Set<string>;

  constructor(
    private readonly code: CodeIndex,
    private readonly subject: Subject,
    private readonly newText: string,
  ) {
    this.pageWords = wordsIn(subject.page);
  }

  isGone({ kind, text }: Mention): boolean {
    if (kind === 'path') return this.subject.gone?.includes(text) ?? false;
    const parts: string[] = text.match(WORD) ?? [];
    const isUnknown = (name: string): boolean => this.code.named(name).length === 0;
    return (this.subject.gone ?? []).some(
      (name) => parts.includes(name.split('.').at(-1) ?? '') && [name, text].every(isUnknown),
    );
  }

  private argument(name: string, callee: string): Judgement | undefined {
    const called = this.code.named(callee.split('.').at(-1) ?? '').filter(({ kind }) => /function|method/.test(kind));
    if (called.length === 0) return undefined;
    const parameters = called.flatMap((symbol) => symbol.parameters.map((each) => each.name));
    if (parameters.includes(name)) return evidenced(`a parameter of ${callee}`);
    return parameters.some((each) => each.startsWith('**')) ? UNVERIFIED : mismatch(`${callee} has no such parameter`);
  }

  /** Undefined for a word that claims nothing, such as a keyword or an example's own variable. */
  identifier(mention: Mention): Judgement | undefined {
    const { text, isFirm, callee } = mention;
    const [name = '', ...owners] = (text.match(WORD) ?? []).toReversed();
    const asArgument = callee && this.argument(name, callee);
    if (asArgument) return asArgument;
    if (this.isGone(mention)) return mismatch('it has left the code');
    const [type] = owners[0] ? this.code.named(owners[0]) : [];
    const isOwned = type || /^\p{Lu}/u.test(owners[0] ?? '');
    const symbol = this.code.named(text)[0] ?? (isOwned ? undefined : this.code.named(name)[0]);
    if (symbol) return evidenced(`${symbol.file}:${symbol.line}`);
    if (!type && COMMON.has(owners.at(-1) ?? name)) return undefined;
    const strange = owners.find((owner) => /^\p{Lu}/u.test(owner) && !this.isKnown(owner));
    if (strange && isFirm) return mismatch(`the code has no ${strange}`);
    const module = this.code.repo.scan.modules.find((each) => `.${each.name}`.endsWith(`.${text}`));
    if (module) return evidenced(module.file);
    const scope = type ? [type] : [...this.code.mentionedIn(mention.context), ...this.subject.symbols];
    const near = scope.find((each) => wordsIn(this.code.sourceOf(each)).has(name));
    if (near) return evidenced(`${near.file}:${near.line}`);
    const file = this.code.fileWith(name);
    // A plain word is somewhere in any code, and another type's member is not this one's.
    if (file && !type && /_|.\p{Lu}/u.test(name)) return evidenced(file);
    if (!isFirm && !type) return mention.inProse || /_|.\p{Lu}/u.test(name) ? UNVERIFIED : undefined;
    return this.isKnown(name)
      ? UNVERIFIED
      : mismatch(type ? `${type.name} has no such member` : 'it is not in the code');
  }

  private isKnown(word: string): boolean {
    const declared = new RegExp(`\\b(def|function|func|fn|class|const|let|var|as) ${word.replaceAll('$', '\\$')}\\b`);
    return COMMON.has(word) || this.pageWords.has(word) || !!this.code.fileWith(word) || declared.test(this.newText);
  }

  path({ text, isFirm }: Mention): Judgement {
    const { folder, scan } = this.code.repo;
    const path = posix.normalize(text.replace(/\.$/, ''));
    const isThere =
      [path, posix.join(posix.dirname(this.subject.path), path)].some((each) => folder.kindOf(each)) ||
      scan.modules.some(({ file, name }) => name === path || file.endsWith(`/${path}`));
    if (isThere) return evidenced('it exists');
    const user = scan.modules.find(({ file }) => this.code.textOf(file).includes(text));
    if (user) return evidenced(user.file);
    const [top = ''] = path.split('/');
    const isOurs = (top !== '' && top !== path && folder.isFolder(top)) || !!languageOf(path);
    return isFirm && isOurs ? mismatch('there is no such path') : UNVERIFIED;
  }

  literal({ text, context, inProse }: Mention): Judgement {
    const named = this.code.mentionedIn(context);
    const symbols = [...named, ...this.subject.symbols];
    const words = wordsIn(context);
    if (inProse && DEFAULT_WORD.test(context) && LITERAL.test(text)) {
      const all = (named.length > 0 ? named : symbols).flatMap(({ parameters }) => parameters);
      const meant = all.filter(({ name }) => words.has(name));
      const values = meant.map((parameter) => parameter.default ?? '');
      if (values.some((value) => plain(value) === plain(text))) return evidenced(`the default of ${meant[0]?.name}`);
      // Beside the true value, another may be an old one or an example.
      if (meant.length > 0 && values.every((value) => LITERAL.test(value) && !holds(context, value)))
        return mismatch(`the default of ${meant[0]?.name} is ${values[0]}`);
    }
    const near = symbols.find((symbol) => holds(this.code.sourceOf(symbol), text));
    return near ? evidenced(`${near.file}:${near.line}`) : UNVERIFIED;
  }
}

/** What the edit only carries over is the author's, and counts only if the code bears it out or has dropped it. */
export function claimsOf(code: CodeIndex, subject: Subject, { start, end, text }: Edit): Claim[] {
  const { path, page } = subject;
  const judge = new Judge(code, subject, text);
  const keyOf = (mention: Mention): string => `${mention.kind} ${mention.callee} ${mention.text}`;
  const carried = new Set(start < end ? mentionsIn(path, page, { start, end }).map(keyOf) : []);
  const after = page.slice(0, start) + text + page.slice(end);
  const claims = new Map<string, Claim>();
  for (const mention of mentionsIn(path, after, { start, end: start + text.length })) {
    const { kind } = mention;
    const judged = kind === 'live' ? mismatch('a model may not add markup that runs') : judge[kind](mention);
    const isContradicted =
      judged?.verdict === 'MISMATCH' && (kind === 'literal' || mention.callee || judge.isGone(mention));
    if (!judged || (carried.has(keyOf(mention)) && judged.verdict !== 'EVIDENCED' && !isContradicted)) continue;
    const claim: Claim = { kind: kind === 'live' ? 'literal' : kind, text: mention.text, ...judged };
    claims.set(`${claim.verdict} ${claim.text}`, claim);
  }
  return [...claims.values()];
}

export function verdictOf(claims: readonly Claim[]): Verdict {
  if (claims.some(({ verdict }) => verdict === 'MISMATCH')) return 'MISMATCH';
  return claims.length > 0 && claims.every(({ verdict }) => verdict === 'EVIDENCED') ? 'EVIDENCED' : 'UNVERIFIED';
}
