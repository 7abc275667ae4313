import { scanText } from './scan-text';
import type { CodeSymbol } from './types';

function linesOf({ parent, description, language, signature, overloads }: CodeSymbol): string[] {
  const indent = '  '.repeat(parent?.split('.').length ?? 0);
  const [summary] = description.split('\n\n', 1);
  const comment = summary ? [`${language === 'python' ? '#' : '//'} ${summary.replaceAll('\n', ' ')}`] : [];
  return [...comment, ...(overloads ?? [signature])].map((line) => `${indent}${line}\n`);
}

/** A file's public signatures, each under the first paragraph of its doc. Undefined for other languages. */
export async function outline(path: string, text: string): Promise<string | undefined> {
  return (await scanText(path, text))?.symbols.flatMap(linesOf).join('');
}
