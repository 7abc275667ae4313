// How each language writes a doc comment.
import { capitalised } from '../../base/words';
import type { CodeSymbol, LanguageId, Parameter } from '../../code/types';
import { aboutParameter, aboutResult, actionOf, nameOf } from './wording';

export interface Style {
  /** `block` is a starred comment. Anything else starts each line, or for Python is the quotes. */
  mark: 'block' | '///' | '//' | '"""';
  summary?(action: string, name: string): string[];
  /** With the blank line or heading that goes before them. */
  parameters(list: Parameter[]): string[];
  /** One more item for a list that is there. */
  item?(parameter: Parameter): string;
  result?(about: string, hasParameters: boolean): string[];
}

const tagged = (returns: string, dash = ''): Style => {
  const item = (each: Parameter): string => `@param ${nameOf(each)} ${dash}${aboutParameter(each)}`;
  return {
    mark: 'block',
    item,
    parameters: (list) => ['', ...list.map(item)],
    result: (about, hasParameters) => [...(hasParameters ? [] : ['']), `${returns} ${about}`],
  };
};

const python = (each: Parameter): string => `${nameOf(each)}: ${aboutParameter(each)}`;
const rust = (each: Parameter): string => `* \`${nameOf(each)}\` - ${aboutParameter(each)}`;
const swift = (each: Parameter): string => `- Parameter ${nameOf(each)}: ${aboutParameter(each)}`;
const csharp = (each: Parameter): string => `<param name="${nameOf(each)}">${aboutParameter(each)}</param>`;

export const STYLES: Record<LanguageId, Style> = {
  typescript: tagged('@returns', '- '),
  javascript: tagged('@returns', '- '),
  java: tagged('@return'),
  c: tagged('@return'),
  python: {
    mark: '"""',
    item: python,
    parameters: (list) => ['', 'Args:', ...list.map((each) => `    ${python(each)}`)],
    result: (about) => ['', 'Returns:', `    ${about}`],
  },
  go: {
    mark: '//',
    summary: (action, name) => [`${name} ${action}.`],
    parameters: (list) => [`It takes ${new Intl.ListFormat('en').format(list.map(nameOf))}.`],
  },
  rust: { mark: '///', item: rust, parameters: (list) => ['', '# Arguments', '', ...list.map(rust)] },
  swift: {
    mark: '///',
    item: swift,
    parameters: (list) => ['', ...list.map(swift)],
    result: (about, hasParameters) => [...(hasParameters ? [] : ['']), `- Returns: ${about}`],
  },
  csharp: {
    mark: '///',
    item: csharp,
    summary: (action) => [`<summary>${capitalised(action)}.</summary>`],
    parameters: (list) => list.map(csharp),
    result: (about) => [`<returns>${about}</returns>`],
  },
};

/** The lines of a new comment, without its delimiters. */
export function commentLines(symbol: CodeSymbol): string[] {
  const style = STYLES[symbol.language];
  const [action, result] = [actionOf(symbol), aboutResult(symbol)];
  // Go's comments list no parameters.
  const list = style.item ? symbol.parameters.filter(nameOf) : [];
  return [
    ...(style.summary?.(action, symbol.name) ?? [`${capitalised(action)}.`]),
    ...(list.length > 0 ? style.parameters(list) : []),
    ...((result && style.result?.(result, list.length > 0)) || []),
  ];
}

/** Each on a line of its own, after a line break. */
export const continued = (lines: string[], prefix: string): string =>
  lines.map((line) => `\n${(prefix + line).trimEnd()}`).join('');
