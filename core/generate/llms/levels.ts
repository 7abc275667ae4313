// What is shown of one file at each level of detail.
import { posix } from 'node:path';
import { languageOf, outline } from '../../code';
import { isTest } from '../../code/files';
import { writeFence } from '../../markdown/escape';
import type { LlmsLevel } from '../../model/generators';

/** Rust keeps its unit tests in the source file, in a module that rustfmt closes at the margin. */
const RUST_TESTS = /^#\[cfg\(test\)\]\n(?:#\[.*\n)*(?:pub )?mod \w+ \{\n(?:(?:[ \t].*)?\n)*\}\n?/gm;

/** A file's section of the pack, ending in a blank line. Empty when the file is left out at this level. */
export async function sectionAt(level: LlmsLevel, path: string, text: string): Promise<string> {
  if (level === 'full') return section(path, text);
  if (isTest(path)) return '';
  const rest = path.endsWith('.rs') ? text.replace(RUST_TESTS, '') : text;
  if (level === 'no-tests') return section(path, rest, rest === text ? '' : ' (no tests)');
  const signatures = languageOf(path) && (await outline(path, rest));
  return signatures ? section(path, signatures, ' (signatures)') : '';
}

function section(path: string, text: string, label = ''): string {
  const language = languageOf(path) ?? posix.extname(path).replace(/\W/g, '');
  return `## ${showPath(path)}${label}\n\n${writeFence(text.trimEnd(), language)}\n\n`;
}

/** A file's name may hold a line break. */
export const showPath = (path: string): string => (/[\r\n]/.test(path) ? JSON.stringify(path) : path);
