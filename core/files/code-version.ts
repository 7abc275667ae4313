import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { lazy } from '../base/lazy';
import { fileStamp } from './read';
import { contentHash } from './text';

/** Set by the build. */
declare const BUILT_CODE_VERSION: string | undefined;

/** Changes with any of core's code or packages, also when it runs from source, so that no result of other code is reused. */
export const codeVersion = lazy((): string => {
  if (typeof BUILT_CODE_VERSION === 'string') return BUILT_CODE_VERSION;
  const core = join(fileURLToPath(import.meta.url), '../..');
  const sources = readdirSync(core, { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.ts'));
  return contentHash(['../package-lock.json', ...sources].map((path) => path + fileStamp(join(core, path))).join());
});
