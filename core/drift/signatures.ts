// What a section says of a symbol whose signature or default changed.
import { closingBracket } from '../code/tokens';
import type { CodeSymbol, Parameter } from '../code/types';
import type { Edit, Range } from '../model/change';
import type { Reference } from './mentions';
import type { Page, Section } from './page';
import { changedDefaults } from './summary';
import { squeezed, wordsOf } from './words';

export interface Verdict {
  /** `current` already shows the new form. `silent` names the symbol, but not what changed in it. */
  state: 'stale' | 'current' | 'silent';
  edits: Edit[];
  /** Where the section names a parameter that has gone. */
  at?: number;
}

const LONGEST_LIST = 2000;

/** The inside of the round brackets that open at an offset. */
function bracketsAt(text: string, open: number, limit = text.length): Range | undefined {
  if (text[open] !== '(') return undefined;
  const end = closingBracket(text, open, ')', Math.min(limit, open + LONGEST_LIST));
  return end === undefined ? undefined : { start: open + 1, end };
}

/** A setter's parameter is no argument, and nor is a receiver. */
const passed = ({ parameters, kind }: CodeSymbol): Parameter[] =>
  parameters.filter(({ name }) => kind !== 'property' && !/^(&?(mut )?self|cls|this)$/.test(name));
const isRequired = ({ optional, default: value, name, type = '' }: Parameter): boolean =>
  !optional && value === undefined && !/^(\*|\.\.\.)/.test(name) && !/^\.\.\.|\.\.\.$/.test(type);

function takes(symbol: CodeSymbol, count: number): boolean {
  const parameters = passed(symbol);
  const isOpen = !!symbol.overloads || parameters.some(({ name, type }) => /^\*|\.\.\./.test(`${name} ${type}`));
  return count >= parameters.filter(isRequired).length && (isOpen || count <= parameters.length);
}

/** The ways that docs write what follows a name, from the fullest to the barest. */
function formsOf(symbol: CodeSymbol): string[] {
  const { signature, name } = symbol;
  const afterName = signature.search(new RegExp(`(?<=\\b${name.replace(/\W/g, '\\$&')})\\b`));
  const list = bracketsAt(signature, signature.indexOf('(', afterName));
  if (!list) return [];
  const each = (write: (parameter: Parameter) => string): string => `(${passed(symbol).map(write).join(', ')})`;
  const equals = symbol.language === 'python' ? '=' : ' = ';
  const whole = signature.slice(list.start - 1).replace(/\s*(:|=>)$/, '');
  const declared = signature.slice(list.start - 1, list.end + 1);
  return [
    whole,
    declared,
    ...[whole, declared].map((form) => form.replace(/^\((self|cls)\b,? ?/, '(')),
    each((parameter) => parameter.name + (parameter.default ? equals + parameter.default : '')),
    each((parameter) => parameter.name + (isRequired(parameter) ? '' : '?')),
    each((parameter) => parameter.name),
  ];
}

/** Where a form ends, if the text has it at an offset in any layout. */
function endOf(form: string, text: string, start: number, limit: number): number | undefined {
  const list = bracketsAt(text, start, limit);
  const wanted = squeezed(form);
  for (let end = (list?.end ?? limit) + 1; end <= limit; end++) {
    const shown = squeezed(text.slice(start, end));
    if (shown === wanted) return end;
    if (!wanted.startsWith(shown)) break;
  }
  return undefined;
}

function argumentCount(text: string, { end, span }: Reference): number | undefined {
  const list = bracketsAt(text, end, span.end);
  let inner = list ? text.slice(list.start, list.end).replace(/"[^"]*"|'[^']*'/g, 'x') : '';
  // `name()` in a sentence only says that it is a function.
  if (!list || /\.\.\.|…/.test(inner) || (inner === '' && span.kind !== 'fence')) return undefined;
  for (let last = ''; last !== inner;) [last, inner] = [inner, inner.replace(/[([{][^()[\]{}]*[)\]}]/g, 'x')];
  return inner.split(',').filter((part) => part.trim()).length;
}

/** Where a section passes a parameter to the symbol, or else names it in inline code and passes it to nothing else. */
function placeOfParameter(
  name: string,
  { text, mentions }: Page,
  section: Section,
  references: readonly Reference[],
): number | undefined {
  const own = mentions.get(name)?.filter(({ span }) => span.section === section) ?? [];
  const lists = references.flatMap(({ end, span }) => bracketsAt(text, end, span.end) ?? []);
  const isQuoted = (from: number, to: number): boolean =>
    /["']/.test(text.slice(from, to).replace(/"[^"]*"|'[^']*'/g, ''));
  const argument = own.find(({ start }) =>
    lists.some((list) => list.start <= start && start < list.end && !isQuoted(list.start, start)),
  );
  if (argument || own.some(({ span, end }) => span.kind === 'fence' && text[end] === '=')) return argument?.start;
  return own.find(({ span }) => span.kind === 'inline')?.start;
}

/** Whether a heading is a symbol's name, and not a sentence that has the name in it. */
const isEntry = ({ title }: Section, name: string): boolean =>
  wordsOf(
    title
      .replace(/[(<].*|: .*/, '')
      .replace(/[\w$]+(\.|::|#)|\b(the|class|def|function|func|fn|method|async|new)\b/gi, ''),
  ).join() === name;

export function judgeSignature(
  { before, after, overloads }: { before: CodeSymbol; after: CodeSymbol; overloads?: CodeSymbol[] },
  page: Page,
  section: Section,
  references: readonly Reference[],
): Verdict {
  // A function that became a class, or a property that became a method, may well be called as before.
  const isRecast = before.kind !== after.kind && before.parameters.length + after.parameters.length > 0;
  const isInferred = after.language === 'typescript' && after.kind === 'property' && !after.signature.includes(':');
  if (isRecast || (isInferred && before.signature.includes(':'))) return { state: 'silent', edits: [] };
  const { text } = page;
  const [old, now] = [formsOf(before), formsOf(after)];
  const edits: Edit[] = [];
  let showsNew = false;
  for (const { end: start, span } of references) {
    for (const [index, form] of old.entries()) {
      const fresh = now[index];
      if (overloads?.some((other) => formsOf(other).includes(form))) continue;
      if (fresh === undefined || fresh === form || (form === '()' && span.kind === 'prose')) continue;
      const [oldEnd = 0, newEnd = 0] = [form, fresh].map((each) => endOf(each, text, start, span.end));
      // A call in an example is no signature, and still works if what was added is optional.
      const isBare = span.kind === 'fence' ? index > 3 || form === '()' : form === '()';
      const isInHeading = start <= section.heading.end;
      if (newEnd > oldEnd) showsNew = true;
      else if (oldEnd && (!isBare || isInHeading)) edits.push({ start, end: oldEnd, text: fresh });
      if (oldEnd || newEnd) break;
    }
  }
  if (edits.length > 0) return { state: 'stale', edits };

  const said = text.slice(section.start, section.end);
  const words = new Set(wordsOf(said));
  const says = (value = ''): boolean =>
    wordsOf(value).length > 0 ? wordsOf(value).every((word) => words.has(word)) : value !== '' && said.includes(value);
  const verdict = (isStale: boolean, isCurrent: boolean): Verdict => ({
    state: isStale ? 'stale' : isCurrent || showsNew ? 'current' : 'silent',
    edits,
  });
  const defaults = changedDefaults(before, after);
  if (defaults.length > 0) {
    const open = defaults.filter(({ to }) => !says(to));
    const tellsDefault = (name: string): boolean => says(name) && /\bdefault/i.test(said);
    const tellsOld = open.some(({ name, from }) => says(from) || tellsDefault(name));
    return verdict(tellsOld, open.length === 0);
  }
  if (showsNew) return verdict(false, true);
  const [was, is] = [passed(before), passed(after)];
  const onlyIn = (a: Parameter[], b: Parameter[]): Parameter[] =>
    a.filter(({ name }) => /^[*.]*[\w$]+$/.test(name) && !b.some((other) => other.name === name));
  const [lost, gained] = [onlyIn(was, (overloads ?? [after]).flatMap(passed)), onlyIn(is, was)];
  const fits = (count: number): boolean => (overloads ?? [after]).some((each) => takes(each, count));
  const kept = wordsOf(after.overloads?.join() ?? '');
  const [lostAt] = lost
    .filter(({ name }) => !kept.includes(name))
    .flatMap(({ name }) => placeOfParameter(name, page, section, references) ?? []);
  const counts = references.flatMap((reference) => argumentCount(text, reference) ?? []);
  const needsMore = is.filter(isRequired).length > was.filter(isRequired).length;
  const isBreaking = needsMore || is.length < was.length;
  const isUntold = gained.some(({ name }) => !says(name));
  const isSubject = references.some(({ start, word }) => start < section.heading.end && isEntry(section, word));
  const isTelling = before.signature !== after.signature && before.signature !== `${before.name}()`;
  const showsOld = isTelling && squeezed(said).includes(squeezed(before.signature));
  const isStale =
    (showsOld && !squeezed(said).includes(squeezed(after.signature))) ||
    lostAt !== undefined ||
    (isBreaking && (counts.length > 0 ? counts.some((count) => !fits(count)) : isUntold && needsMore && !overloads)) ||
    (isSubject && isUntold && !overloads && is.length > was.length);
  return { ...verdict(isStale, gained.length > 0 && !isUntold), at: lostAt };
}
