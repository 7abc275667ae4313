// What can be said of a function from its declaration alone.
import { capitalised } from '../../base/words';
import type { CodeSymbol, Parameter } from '../../code/types';
import { definite, isLink, thirdPerson, VERBS, wordsOf } from './phrases';

const NOTHING = /^(void|None|Void|\(\)|never|NoReturn|(Value)?Task|Promise<void>)$/;
const TRUTH = /^(bool|boolean|Bool|Boolean)$|^\w+ is /;
const WRAPPER = /^(?:\w+\.)?(?:Promise|Task|Awaitable|Optional|Option|Result)[<[]([\w.]+)/;
const PLAIN = /^(Any|AnyStr|Bool|Boolean|Double|Float|Int|Integer|Long|Object|Self|String|T[A-Z]\w*)$/;
const ASKS = /^(is|has|can|should|was|will|must|needs|contains|includes|supports|matches|exists|equals)$/;
const GIVES = /^(get|find|fetch|load|read|create|build|make|compute|calculate|generate|retrieve)$/;
/** A default that can stand in any language's comment as it is. */
const LITERAL = /^(-?\d[\d_.]*|[tT]rue|[fF]alse|"[\w .,:-]+"|'[\w .,:-]+')$/;

const ownerOf = ({ parent }: CodeSymbol): string[] => wordsOf(parent?.split('.').at(-1) ?? '');

/** The words of a type that says what a value is: `*http.Request`, but not `string` or `T`. */
function kindOf(type = ''): string[] | undefined {
  const name = /^[*&]?(?:\w+(?:\.|::))*([A-Z]\w+)\??$/.exec(WRAPPER.exec(type)?.[1] ?? type)?.[1];
  return name && !PLAIN.test(name) ? wordsOf(name) : undefined;
}

/** Swift's label and the marks of a rest parameter are left off. Empty for a receiver or a pattern. */
export function nameOf({ name }: Parameter): string {
  const bare = /^(?:\w+ )?[*.&@]*([\p{L}_$][\p{L}\p{N}_$]*)$/u.exec(name)?.[1] ?? '';
  return /^(self|cls|this|_|void)$/.test(bare) ? '' : bare;
}

/** A letter says less than its type. */
function nounOf(parameter: Parameter): string[] {
  const words = wordsOf(nameOf(parameter));
  return words.join('').length > 1 ? words : (kindOf(parameter.type) ?? ['value']);
}

/** What a function acts on, where its name does not say. */
function objectOf(symbol: CodeSymbol): string[] {
  const first = symbol.parameters.find((each) => nameOf(each) && nounOf(each)[0] !== 'context');
  return first ? nounOf(first) : ownerOf(symbol);
}

/** `the user has access`, for a name that asks a question. */
function claimOf(symbol: CodeSymbol): string | undefined {
  const words = wordsOf(symbol.name);
  if (!ASKS.test(words[0] ?? '')) return undefined;
  // `isAllowedOrigin(origin)` asks about its argument.
  if (words[0] === 'is' && words.length > 2 && objectOf(symbol).join() === words.at(-1))
    return `${definite(words.slice(-1))} ${words.slice(0, -1).join(' ')}`;
  const subject = definite(symbol.parent ? ownerOf(symbol) : objectOf(symbol)) || 'it';
  const lacksObject = words.length === 1 && symbol.parent && symbol.parameters.some(nameOf) && words[0] !== 'exists';
  return [subject, ...words, ...(lacksObject ? [definite(objectOf(symbol))] : [])].join(' ');
}

/** Starts with a verb in lower case: `gets the user name`. */
export function actionOf(symbol: CodeSymbol): string {
  const { name, kind, returns } = symbol;
  const words = wordsOf(name);
  const [first = '', ...rest] = words;
  const [owner, object, claim] = [ownerOf(symbol).join(' '), objectOf(symbol), claimOf(symbol)];
  const self = owner ? `the ${owner}` : definite(object) || 'it';
  if (kind === 'constructor') return `creates a new ${symbol.parent?.match(/[\p{L}\d_]+$/u)?.[0] ?? 'class'} instance`;
  if (first === 'new') return `creates a new ${rest.join(' ') || owner || 'value'}`;
  if (claim) return `reports whether ${claim}`;
  if (name === '__call__') return `calls ${self}`;
  if (rest.length > 0) {
    if (/^(to|as|into)$/.test(first)) return `converts ${self} to ${rest.join(' ')}`;
    if (first === 'from') return `creates a new ${owner || 'value'} from ${definite(rest)}`;
    if (first === 'with') return `sets ${definite(rest)}`;
    if (first === 'on') return `handles ${definite(rest)} event`;
  }
  if (VERBS.has(first)) {
    const ending = isLink(rest.at(-1)) && rest.at(-1) !== 'all' ? definite(object) : '';
    return [thirdPerson(first), definite(rest.length > 0 ? rest : object), ending].filter(Boolean).join(' ');
  }
  const to = words.indexOf('to');
  if (to > 0 && to < rest.length) return `converts ${definite(words.slice(0, to))} to ${words.slice(to + 1).join(' ')}`;
  const last = words.at(-1) ?? '';
  if (TRUTH.test(returns?.type ?? '')) return `returns the ${words.join(' ')} flag`;
  if (returns?.type && !NOTHING.test(returns.type) && returns.type !== 'error')
    return `returns ${definite(words)}${isLink(last) ? ` ${definite(object)}` : ''}`.trim();
  if (VERBS.has(last)) return `${thirdPerson(last)} ${definite(words.slice(0, -1))}`;
  return `runs ${words.join(' ')}`;
}

export function aboutParameter(parameter: Parameter): string {
  const { type = '', default: value = '' } = parameter;
  const words = nounOf(parameter);
  const [first = '', said] = [words[0], words.join(' ')];
  let about = `The ${said}.`;
  if (TRUTH.test(type) || /^(true|false)$/i.test(value)) {
    if (VERBS.has(first)) about = `Whether to ${said}.`;
    else about = ASKS.test(first) ? `Whether it ${said}.` : `Whether ${said} is on.`;
  } else if (first === 'on' && words.length > 1) about = `Called ${said}.`;
  return LITERAL.test(value) ? `${about} Defaults to ${value}.` : about;
}

export function aboutResult(symbol: CodeSymbol): string | undefined {
  const { returns, kind, name } = symbol;
  if (!returns?.type || NOTHING.test(returns.type) || kind === 'constructor') return undefined;
  const [first = '', ...rest] = wordsOf(name);
  const [claim, noun] = [claimOf(symbol), kindOf(returns.type)];
  if (claim) return `True if ${claim}.`;
  const link = rest.findIndex(isLink);
  const given = link < 0 ? rest : rest.slice(0, link);
  if (GIVES.test(first) && given.length > 0) return capitalised(`${definite(given)}.`);
  return noun ? `The ${noun.join(' ')}.` : 'The result.';
}
