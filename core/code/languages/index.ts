import { posix } from 'node:path';
import type { Grammar, Language } from '../language';
import type { LanguageId } from '../types';
import { c } from './c';
import { csharp } from './csharp';
import { go } from './go';
import { java } from './java';
import { javascript, typescript } from './javascript';
import { python } from './python';
import { rust } from './rust';
import { swift } from './swift';

export const LANGUAGES: readonly Language[] = [python, typescript, javascript, go, java, swift, rust, c, csharp];

export function readerOf(path: string): { language: Language; grammar: Grammar } | undefined {
  const extension = posix.extname(path);
  for (const language of LANGUAGES) {
    const grammar = language.grammars[extension];
    if (grammar) return { language, grammar };
  }
  return undefined;
}

export const languageOf = (path: string): LanguageId | undefined => readerOf(path)?.language.id;
