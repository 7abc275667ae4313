import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder } from '../base/user-folders';
import { attempt } from '../model/errors';
import { codeVersion } from './code-version';
import { contentHash } from './text';

/** A folder in the user's cache. Any entry may be deleted at any time, and one that is damaged reads as absent. */
export class DiskCache {
  constructor(private readonly name: string) {}

  /** `key` must be fit for a file's name. The caller tells whether the text is whole. */
  readText(key: string): string | undefined {
    const file = join(cacheFolder(), this.name, key);
    try {
      return existsSync(file) ? readFileSync(file, 'utf8') : undefined;
    } catch {
      return undefined;
    }
  }

  writeText(key: string, text: string): void {
    const folder = join(cacheFolder(), this.name);
    try {
      try {
        writeFileSync(join(folder, key), text);
      } catch {
        mkdirSync(folder, { recursive: true });
        writeFileSync(join(folder, key), text);
      }
    } catch {
      // The disk may be full or read-only, and then the work is only done again.
    }
  }

  /** What `writeResult` stored under any text as a key, if this very code stored it. */
  readResult<T>(key: string): T | undefined {
    const stored = this.readText(contentHash(key)) ?? '';
    const json = stored.slice(stored.indexOf('\n') + 1);
    return stored.startsWith(sealOf(json)) ? (JSON.parse(json) as T) : undefined;
  }

  writeResult(key: string, result: unknown): void {
    // The results of a vast site may be more than one string can hold.
    const json = attempt(() => JSON.stringify(result));
    if (json !== undefined) this.writeText(contentHash(key), sealOf(json) + json);
  }
}

const sealOf = (json: string): string => `${codeVersion()} ${contentHash(json)}\n`;
