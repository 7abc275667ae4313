// How each language writes a doc comment.
import type { CodeSymbol, LanguageId } from '../../code/types';
import { aboutName, aboutResult, actionOf, capital, nameOf } from './wording';

export interface Style {
  /** `block` is a starred comment. Anything else starts each line, or for Python is the quotes. */
  mark: 'block' | '///' | '//' | '"""';
  summary?(action: string, name: string): string[];
  /** With the blank line or heading that goes before them. */
  parameters(names: string[]): string[];
  /** One more item for a list that is there. */
  item?(name: string): string;
  result?(about: string, hasParameters: boolean): string[];
}

const tagged = (returns: string, dash = ''): Style => {
  const item = (name: string): string => `@param ${name} ${dash}${aboutName(name)}`;
  return {
    mark: 'block',
    item,
    parameters: (names) => ['', ...names.map(item)],
    result: (about, hasParameters) => [...(hasParameters ? [] : ['']), `${returns} ${about}`],
  };
};

const python = (name: string): string => `${name}: ${aboutName(name)}`;
const rust = (name: string): string => `* \`${name}\` - ${aboutName(name)}`;
const swift = (name: string): string => `- Parameter ${name}: ${aboutName(name)}`;
const csharp = (name: string): string => `<param name="${name}">${aboutName(name)}</param>`;

export const STYLES: Record<LanguageId, Style> = {
  typescript: tagged('@returns', '- '),
  javascript: tagged('@returns', '- '),
  java: tagged('@return'),
  c: tagged('@return'),
  python: {
    mark: '"""',
    item: python,
    parameters: (names) => ['', 'Args:', ...names.map((name) => `    ${python(name)}`)],
    result: (about) => ['', 'Returns:', `    ${about}`],
  },
  go: {
    mark: '//',
    summary: (action, name) => [`${name} ${action}.`],
    parameters: (names) => [`It takes ${new Intl.ListFormat('en').format(names)}.`],
  },
  rust: { mark: '///', item: rust, parameters: (names) => ['', '# Arguments', '', ...names.map(rust)] },
  swift: {
    mark: '///',
    item: swift,
    parameters: (names) => ['', ...names.map(swift)],
    result: (about, hasParameters) => [...(hasParameters ? [] : ['']), `- Returns: ${about}`],
  },
  csharp: {
    mark: '///',
    item: csharp,
    summary: (action) => [`<summary>${capital(action)}.</summary>`],
    parameters: (names) => names.map(csharp),
    result: (about) => [`<returns>${about}</returns>`],
  },
};

/** The lines of a new comment, without its delimiters. */
export function commentLines(symbol: CodeSymbol): string[] {
  const style = STYLES[symbol.language];
  const [action, result] = [actionOf(symbol), aboutResult(symbol)];
  const names = symbol.parameters.map(nameOf).filter(Boolean);
  return [
    ...(style.summary?.(action, symbol.name) ?? [`${capital(action)}.`]),
    ...(names.length > 0 ? style.parameters(names) : []),
    ...((result && style.result?.(result, names.length > 0)) || []),
  ];
}

/** Each on a line of its own, after a line break. */
export const continued = (lines: string[], prefix: string): string =>
  lines.map((line) => `\n${(prefix + line).trimEnd()}`).join('');
