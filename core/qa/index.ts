import type { Folder } from '../files/folder';
import { chooseSource, detectPlatform } from '../migrate/platforms';
import { UserError } from '../model/errors';
import { readSettings, SETTINGS_FILE } from '../settings/file';
import type { Settings } from '../settings/schema';
import { markdown } from '../sources/markdown';
import { mintlify } from '../sources/mintlify';
import { findConfig } from '../sources/mintlify/config';
import { BASELINE_FILE, parseBaseline } from './baseline';
import { Checker, type CheckerOptions } from './checker';
import { CHECKS } from './checks';
import { folderFiles } from './sites/files';
import { markdownSite } from './sites/markdown';
import { isMdxSite, mdxSite } from './sites/mdx';
import { mintlifySite } from './sites/mintlify';
import { sourceSite } from './sites/source';
import { guesser } from './sites/suggest';
import type { Check, SiteFiles } from './types';

export { Checker, CHECKS };
export { folderFiles, memoryFiles } from './sites/files';
export type * from './types';

/** For a site on the settings' target platform, Mintlify by default. It need not be on disk. */
export function targetChecker(files: SiteFiles, settings: Settings = {}): Checker {
  return new Checker(files, settings.target === 'mdx' ? mdxSite : mintlifySite, {
    levels: settings.checks,
    baseline: parseBaseline(files.read(BASELINE_FILE)),
  });
}

/** For any folder of docs, by its own platform's rules. The options override its `galley.yaml` and its baseline. */
export function folderChecker(
  folder: Folder,
  { levels, baseline }: CheckerOptions = {},
  files = folderFiles(folder),
): Checker {
  const settings = readSettings(folder);
  for (const id of Object.keys(settings.checks ?? {})) checkNamed(id, `${SETTINGS_FILE}: `);
  const options = {
    levels: { ...settings.checks, ...levels },
    baseline: baseline ?? parseBaseline(files.read(BASELINE_FILE)),
  };
  // In a migrated site, `source` names where its pages came from.
  if (isMdxSite(folder)) return new Checker(files, mdxSite, options);
  if (findConfig(folder, ['.'])) return new Checker(files, mintlifySite, options);
  const source = settings.source ? chooseSource(folder, settings.source) : detectPlatform(folder);
  if (source === mintlify) {
    if (!findConfig(folder)) return new Checker(files, mintlifySite, options);
    // A site in a subfolder is read as it would be for a move, which knows where its root is.
    return new Checker(files, (seen) => sourceSite(source, folder, { ...settings, target: 'mdx' }, seen), options);
  }
  if (source !== markdown && source?.detect(folder))
    return new Checker(files, (seen) => sourceSite(source, folder, settings, seen), options);
  return new Checker(files, (seen) => markdownSite(folder, seen), options);
}

export function checkNamed(id: string, where = ''): Check {
  const check = CHECKS.find((each) => each.id === id);
  if (check) return check;
  const meant = guesser(() => CHECKS.map((each) => each.id))(id)?.found;
  const hint = meant ? `Did you mean ${meant}?` : 'galley check --list names them all.';
  throw new UserError(`${where}there is no check called "${id}". ${hint}`);
}
