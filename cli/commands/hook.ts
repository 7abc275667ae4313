import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { installHook, uninstallHook } from '../../core/git/hook';
import { fromHere, print } from '../output';

export async function runHookInstall(dir = '.', { block }: { block?: boolean }): Promise<void> {
  // An editor's git often has no `galley` on its PATH.
  const command = [process.execPath, realpathSync(process.argv[1] ?? '')];
  const file = await installHook(resolve(dir), { command, block });
  const effect = block ? 'A HIGH or CRITICAL alert stops the commit.' : 'It reports, and never stops a commit.';
  print([`${fromHere(file)} now runs \`galley drift --staged\`. ${effect}`]);
}

export async function runHookUninstall(dir = '.'): Promise<void> {
  const file = await uninstallHook(resolve(dir));
  print([file ? `Took Galley out of ${fromHere(file)}.` : 'Galley is not in the pre-commit hook.']);
}
