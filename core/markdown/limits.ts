// The native parser has no limits of its own: it takes minutes over deep quotes, and deep code kills the process.
import { Lexer, Parser } from 'yaml';
import { overflowsStack } from './javascript';

export const MAX_NESTING = 200;
export const TOO_DEEP = `It is nested more than ${MAX_NESTING} deep, which is over the limit`;

/** Nothing shorter than this can do harm. The exact limit is held against the tree. */
const HARMLESS = 1000;
const DEEP_CONTAINERS = new RegExp(String.raw`^(?:[ \t]*(?:>|[-*+][ \t]|\d{1,9}[.)][ \t])){${HARMLESS}}`, 'm');
const BRACE = /[{}]/g;
const SCRIPT_START = /^(?:import|export)\b/gm;
const BLANK_LINE = /\n[ \t]*\r?\n/g;

/** Where a line opens far too many quotes or lists. */
export function deepContainerIn(text: string): number | undefined {
  return DEEP_CONTAINERS.exec(text)?.index;
}

/** Where JavaScript is nested too deeply. Long code is tried on Babel, whose overflow can be caught. */
export function deepCodeIn(text: string): number | undefined {
  if (text.length < HARMLESS) return undefined;
  const open: { start: number; height: number }[] = [];
  const long: [start: number, end: number][] = [];
  for (BRACE.lastIndex = 0; BRACE.test(text);) {
    const at = BRACE.lastIndex - 1;
    if (text[at] === '{') open.push({ start: at, height: 1 });
    else {
      const { start = at, height = 0 } = open.pop() ?? {};
      if (height > HARMLESS) return start;
      const outer = open.at(-1);
      if (outer) outer.height = Math.max(outer.height, height + 1);
      if (at - start >= HARMLESS) long.push([start, at]);
    }
  }
  const deep = long.findLast(([start, end]) => overflowsStack(text.slice(start + 1, end), 'expression'));
  if (deep) return deep[0];

  SCRIPT_START.lastIndex = 0;
  for (let match; (match = SCRIPT_START.exec(text));) {
    BLANK_LINE.lastIndex = match.index;
    const end = (SCRIPT_START.lastIndex = BLANK_LINE.exec(text)?.index ?? text.length);
    if (end - match.index >= HARMLESS && overflowsStack(text.slice(match.index, end), 'module')) return match.index;
  }
  return undefined;
}

/** The YAML library recurses, and Node dies if it has to compile a pattern at the very end of the stack. */
export function isDeepYaml(source: string): boolean {
  if (source.length < MAX_NESTING * 2) return false;
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(source)) {
    Array.from(parser.next(lexeme));
    // The document and the scalar are on the stack too.
    if (parser.stack.length > MAX_NESTING + 2) return true;
  }
  return false;
}
