// What can be said of a function from its declaration alone. Only letters and digits of a name are used.
import type { CodeSymbol, Parameter } from '../../code/types';

const VERBS = new Set(
  `add append apply build calculate call cancel check clear close compare compute connect convert copy count create
  decode delete disable draw emit enable encode execute fetch filter find flush format generate get handle initialize
  insert join list load make merge move open parse print process publish push read receive refresh register remove
  rename render replace reset resolve run save scan search send serialize set show sort split start stop subscribe
  update upload validate verify wait write`.split(/\s+/),
);
const NOTHING = /^(void|None|Void|\(\)|never|NoReturn|(Value)?Task|Promise<void>)$/;

function wordsOf(name: string): string[] {
  const words = name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+|\d+/gu) ?? [];
  return words.map((word) => (/^\p{Lu}{2,}$/u.test(word) ? word : word.toLowerCase()));
}

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
const thirdPerson = (verb: string): string => verb.replace(/y$/, 'ie').replace(/(sh|ch|ss|x)$/, '$1e') + 's';
const phrase = (words: string[]): string =>
  /^(by|to|from|for|with|all|in|on|at|as|and|or|if)$/.test(words[0] ?? 'all')
    ? words.join(' ')
    : `the ${words.join(' ')}`;

/** Starts with a verb in lower case: `gets the user name`. */
export function actionOf({ name, kind, parent }: CodeSymbol): string {
  const [first = '', ...rest] = wordsOf(name);
  const owner = wordsOf(parent?.split('.').at(-1) ?? '');
  if (kind === 'constructor' || first === 'new')
    return `creates a new ${(kind !== 'constructor' && rest.join(' ')) || owner.join(' ') || 'value'}`;
  if (/^(is|has|can|should)$/.test(first)) return `reports whether it ${[first, ...rest].join(' ')}`;
  if (/^(to|as|into)$/.test(first) && rest.length > 0) return `converts it to ${rest.join(' ')}`;
  if (VERBS.has(first)) return `${thirdPerson(first)} ${phrase(rest.length > 0 ? rest : owner)}`.trim();
  return `performs ${phrase([first, ...rest, 'operation'].filter(Boolean))}`;
}

/** Swift's label and the marks of a rest parameter are left off. Empty for a receiver or a pattern. */
export function nameOf({ name }: Parameter): string {
  const bare = /^(?:\w+ )?[*.&@]*([\p{L}_$][\p{L}\p{N}_$]*)$/u.exec(name)?.[1] ?? '';
  return /^(self|cls|this|_|void)$/.test(bare) ? '' : bare;
}

export const aboutName = (name: string): string => `The ${wordsOf(name).join(' ') || 'value'}.`;

export function aboutResult({ returns, kind, name }: CodeSymbol): string | undefined {
  if (!returns?.type || NOTHING.test(returns.type) || kind === 'constructor') return undefined;
  const [first = '', ...rest] = wordsOf(name);
  return /^(get|find|fetch|load|read|create|build|make)$/.test(first) && rest.length > 0
    ? capital(`${phrase(rest)}.`)
    : 'The result.';
}
