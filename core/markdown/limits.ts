// The native parser has no limits of its own: it takes minutes over deep quotes, and deep code kills the process.
import { Lexer, Parser } from 'yaml';
import { keepingLatest } from '../base/latest';
import { overflowsStack } from './javascript';

export const MAX_NESTING = 200;
export const TOO_DEEP = `It is nested more than ${MAX_NESTING} deep, which is over the limit`;

/** Nothing shorter than this can do harm. The exact limit is held against the tree. */
const HARMLESS = 1000;
const DEEP_CONTAINERS = new RegExp(String.raw`^(?:[ \t]*(?:>|[-*+][ \t]|\d{1,9}[.)][ \t])){${HARMLESS}}`, 'm');
const SCRIPT_START = /(?:im|ex)port\b(?<=^.{6})/gm;
const BLANK_LINE = /\n[ \t]*\r?\n/g;

/** Where a line opens far too many quotes or lists. */
export function deepContainerIn(text: string): number | undefined {
  return hasLongLine(text) ? DEEP_CONTAINERS.exec(text)?.index : undefined;
}

function hasLongLine(text: string): boolean {
  for (let start = 0; start + HARMLESS <= text.length;) {
    const next = text.lastIndexOf('\n', start + HARMLESS - 1) + 1;
    if (next <= start) return true;
    start = next;
  }
  return false;
}

/** Where JavaScript is nested too deeply. Long code is tried on Babel, whose overflow can be caught. */
export const deepCodeIn = keepingLatest(1, (text): number | undefined =>
  text.length < HARMLESS ? undefined : (deepBraceIn(text) ?? deepScriptIn(text)),
);

function deepBraceIn(text: string): number | undefined {
  const open: { start: number; height: number }[] = [];
  const long: [start: number, end: number][] = [];
  let opener = text.indexOf('{');
  for (let at = opener < 0 ? -1 : text.indexOf('}', opener); at >= 0; at = text.indexOf('}', at + 1)) {
    for (; opener >= 0 && opener < at; opener = text.indexOf('{', opener + 1)) open.push({ start: opener, height: 1 });
    const inner = open.pop();
    if (!inner) continue;
    if (inner.height > HARMLESS) return inner.start;
    const outer = open.at(-1);
    if (outer) outer.height = Math.max(outer.height, inner.height + 1);
    if (at - inner.start >= HARMLESS) long.push([inner.start, at]);
  }
  return long.findLast(([start, end]) => overflowsStack(text.slice(start + 1, end), 'expression'))?.[0];
}

function deepScriptIn(text: string): number | undefined {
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
