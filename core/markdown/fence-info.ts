import type { Code } from 'mdast';
import type { Range } from '../model/change';
import { lineEnd } from '../model/lines';
import { rangeOf } from './parse';
export interface FenceInfo {
  language: string;
  /** Each word after the language, with quotes and braces kept together. */
  tokens: string[];
}

export const FENCE_WORD = /(?:[^\s"'{]+|"[^"]*"|'[^']*'|\{[^}]*\}|["'{])+/g;

export function readInfo(info: string): FenceInfo {
  const [, language = '', rest = ''] =
    /^(?:(?!title=|showLineNumbers)([^\s{"'=:]*)(?=$|[\s{:]):?)?(.*)$/.exec(info.trim()) ?? [];
  return { language, tokens: rest.match(FENCE_WORD) ?? [] };
}

export function tokenValue(tokens: string[], name: string): string | undefined {
  const value = tokens.find((token) => token.startsWith(`${name}=`))?.slice(name.length + 1);
  return value?.replace(/^(["'])(.*)\1$/, '$2');
}

/** What follows a fence's opening marks on their line. */
export function infoRange({ text }: { text: string }, fence: Code): Range {
  const { start } = rangeOf(fence);
  const end = lineEnd(text, start);
  return { start: start + (/^\s*[`~]+/.exec(text.slice(start, end))?.[0].length ?? 0), end };
}
