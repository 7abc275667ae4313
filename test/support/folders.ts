import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';

const made: string[] = [];
afterAll(() => {
  // The helper processes of a killed app can still be writing here for a moment.
  for (const folder of made.splice(0)) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});

export function writeFiles(root: string, files: Record<string, string | Uint8Array>) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
}

/** A folder holding these files, removed when the test file ends. */
export function tempFolder(files: Record<string, string | Uint8Array> = {}) {
  const root = realpathSync.native(mkdtempSync(join(tmpdir(), 'galley-test-')));
  made.push(root);
  writeFiles(root, files);
  return root;
}
