import { decodeHTMLAttribute } from 'entities';
import type { Range } from '../model/change';
import { readBraces } from './braces';
import { literalValue, type Expression } from './javascript';

/** The range covers the name and the value. A spread, `{...rest}`, has an empty name. */
export interface Attribute extends Range {
  name: string;
  form: 'flag' | 'quoted' | 'unquoted' | 'expression';
  /** With its quotes or braces. */
  valueRange: Range;
  /** Set for a string, also one written as an expression. */
  text?: string;
  expression?: Expression;
}

export interface Tag extends Range {
  role: 'open' | 'close' | 'self-closing';
  /** Empty for a fragment. */
  name: string;
  attributes: Attribute[];
}

const MAX_TAG_LENGTH = 200_000;
const TAG_START = /<(\/?)(?:([A-Za-z_$][\w$-]*(?:[.:][A-Za-z_$][\w$-]*)*)(?=[\s/>{])|(?=>))/y;
const ATTRIBUTE_NAME = /([A-Za-z_$][\w$-]*(?::[A-Za-z_$][\w$-]*)?)(\s*=\s*)?/y;
const UNQUOTED = /(?:[^\s"'<>`/]|\/(?!>))+/y;
const SPACE = /\s*/y;
const SPREAD = /\{\s*\.\.\./y;

export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** Reads the HTML or JSX tag at `start`, with the offsets of its attributes, which MDX parsers do not report. */
export function readTag(text: string, start: number): Tag | undefined {
  const head = matchAt(TAG_START, text, start);
  if (!head) return undefined;
  const name = head[2] ?? '';
  const attributes: Attribute[] = [];
  for (let at = start + head[0].length; ;) {
    at += matchAt(SPACE, text, at)?.[0].length ?? 0;
    if (text[at] === '>') return { start, end: at + 1, name, attributes, role: head[1] ? 'close' : 'open' };
    if (head[1]) return undefined;
    if (text[at] === '/') {
      const end = at + 1 + (matchAt(SPACE, text, at + 1)?.[0].length ?? 0);
      return text[end] === '>' ? { start, end: end + 1, name, attributes, role: 'self-closing' } : undefined;
    }
    const attribute = readAttribute(text, at);
    if (!attribute) return undefined;
    attributes.push(attribute);
    at = attribute.end;
  }
}

function readAttribute(text: string, start: number): Attribute | undefined {
  if (matchAt(SPREAD, text, start)) {
    const spread = readBraces(text, start, start + MAX_TAG_LENGTH, { spread: true });
    return (
      spread && { start, end: spread.end, name: '', form: 'expression', valueRange: spread, expression: spread.node }
    );
  }
  const head = matchAt(ATTRIBUTE_NAME, text, start);
  if (!head) return undefined;
  const name = head[1] ?? '';
  const at = start + head[0].length;
  const attribute = (form: Attribute['form'], end: number, value?: string): Attribute => ({
    start,
    end,
    name,
    form,
    valueRange: { start: at, end },
    text: value,
  });
  if (!head[2]) return attribute('flag', at);

  const first = text[at];
  if (first === '"' || first === "'") {
    const close = text.indexOf(first, at + 1);
    return close < 0 ? undefined : attribute('quoted', close + 1, decodeHTMLAttribute(text.slice(at + 1, close)));
  }
  if (first === '{') {
    const braces = readBraces(text, at, at + MAX_TAG_LENGTH);
    if (!braces?.node) return undefined;
    const value = literalValue(braces.node);
    return {
      ...attribute('expression', braces.end, typeof value === 'string' ? value : undefined),
      expression: braces.node,
    };
  }
  const bare = matchAt(UNQUOTED, text, at)?.[0];
  return bare === undefined ? undefined : attribute('unquoted', at + bare.length, decodeHTMLAttribute(bare));
}
