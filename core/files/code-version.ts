import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { lazy } from '../base/lazy';
import { contentHash } from './text';

/** Set by the build. */
declare const BUILT_CODE_VERSION: string | undefined;

/** Of the code of core in a checkout, and the packages that it runs on. */
export function hashOfCode(checkout: string): string {
  const sources = readdirSync(join(checkout, 'core'), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => join('core', path));
  const files = ['package-lock.json', ...sources.sort()];
  return contentHash(files.map((path) => contentHash(readFileSync(join(checkout, path)))).join());
}

/** Changes with any of core's code, so that no result of other code is reused. The command and the app share it. */
export const codeVersion = lazy((): string =>
  typeof BUILT_CODE_VERSION === 'string'
    ? BUILT_CODE_VERSION
    : hashOfCode(join(fileURLToPath(import.meta.url), '../../..')),
);
