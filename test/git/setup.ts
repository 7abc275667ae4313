import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, vi } from 'vitest';
import { openRepository, type FileContent } from '../../core/git';
import { tempFolder, writeFiles } from '../support/folders';
import { isolatedGitEnv } from '../support/git';

export type Machine = 'with git' | 'without git';
export const machines: Machine[] = ['with git', 'without git'];

export function useMachine(machine: Machine) {
  beforeEach(() => {
    for (const name of Object.keys(process.env)) if (/^(GIT_|EMAIL$)/.test(name)) vi.stubEnv(name, undefined);
    for (const [name, value] of Object.entries(isolatedGitEnv)) vi.stubEnv(name, value);
    if (machine === 'without git') vi.stubEnv('PATH', tempFolder());
  });
  afterEach(() => vi.unstubAllEnvs());
}

export async function open(dir: string) {
  const repository = await openRepository(dir);
  if (!repository) throw new Error(`${dir} is in no repository`);
  return repository;
}

export async function commit(dir: string, files: Record<string, FileContent>, newBranch?: string) {
  return (await open(dir)).commit({ files: new Map(Object.entries(files)), message: 'Migrate', newBranch });
}

export const refused = (reason: RegExp) => ({ ok: false, reason: expect.stringMatching(reason) });

export function script(root: string, path: string, body: string) {
  writeFiles(root, { [path]: `#!/bin/sh\n${body}\n` });
  chmodSync(join(root, path), 0o755);
  return join(root, path);
}
