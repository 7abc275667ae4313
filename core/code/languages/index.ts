import { posix } from 'node:path';
import type { Grammar, Language } from '../language';
import type { LanguageId } from '../types';

export const LANGUAGES: readonly Language[] = [];

export function readerOf(path: string): { language: Language; grammar: Grammar } | undefined {
  const extension = posix.extname(path);
  for (const language of LANGUAGES) {
    const grammar = language.grammars[extension];
    if (grammar) return { language, grammar };
  }
  return undefined;
}

export const languageOf = (path: string): LanguageId | undefined => readerOf(path)?.language.id;
