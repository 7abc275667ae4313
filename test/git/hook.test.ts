import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { installHook, uninstallHook } from '../../core/git/hook';
import { runGalley } from '../support/cli';
import { sums } from '../support/drift-repository';
import { tempFolder, writeFiles } from '../support/folders';
import { git, isolatedGitEnv, tempRepository } from '../support/git';
import { isPosix } from '../support/needs';

for (const [name, value] of Object.entries(isolatedGitEnv)) vi.stubEnv(name, value);
const HOOK = '.git/hooks/pre-commit';

describe.runIf(isPosix)('the pre-commit hook', () => {
  it('stops a commit that makes a page stale, until the page is staged too', async () => {
    const root = tempRepository({ 'sums.py': sums('add_up'), 'docs/a.md': '# A\n\nCall `add_up`.\n' });
    expect((await runGalley(['hook', 'install', '--block'], { cwd: root })).status).toBe(0);
    writeFiles(root, { 'sums.py': sums('total') });
    expect(() => git(root, 'commit', '-am', 'Rename')).toThrow(/HIGH.*add_up/);
    writeFiles(root, { 'docs/a.md': '# A\n\nCall `total`.\n' });
    expect(git(root, 'commit', '-am', 'Rename')).toContain('2 files changed');
  });

  it.each(['#!/bin/sh\ntouch theirs\nexit 0\n', '#!/usr/bin/env node\nrequire("fs").writeFileSync("theirs", "")\n'])(
    'keeps %j running, only reports, and is taken out whole',
    async (theirs) => {
      const root = tempRepository({ 'a.txt': '' });
      writeFiles(root, { [HOOK]: theirs });
      chmodSync(join(root, HOOK), 0o755);
      const command = ['sh', join(tempFolder({ "it's é.sh": 'echo "$@" >> ours; exit 1\n' }), "it's é.sh")];
      await installHook(root, { command });
      await installHook(root, { command });
      git(root, 'commit', '--allow-empty', '-m', 'Nothing');
      expect(readFileSync(join(root, 'ours'), 'utf8')).toBe('drift ./ --staged\n');
      expect(existsSync(join(root, 'theirs'))).toBe(true);
      await uninstallHook(root);
      expect(readFileSync(join(root, HOOK), 'utf8')).toBe(theirs);
    },
  );

  it('follows core.hooksPath, but not out of the repository', async () => {
    const root = tempRepository({ 'a.txt': '' });
    git(root, 'config', 'core.hooksPath', '.husky/_');
    expect(await installHook(root, { command: ['galley'] })).toBe(join(root, '.husky/pre-commit'));
    git(root, 'config', 'core.hooksPath', tempFolder());
    await expect(installHook(root, { command: ['galley'] })).rejects.toThrow(/outside this repository/);
  });
});
