// Each site is checked by its own platform's rules.
import type { Folder } from '../files/folder';
import { BASELINE_FILE, parseBaseline } from '../qa/baseline';
import { Checker, type CheckerOptions } from '../qa/checker';
import { folderFiles } from '../qa/sites/files';
import { markdownSite } from '../qa/sites/markdown';
import { isMdxSite, mdxSite } from '../qa/sites/mdx';
import { checkNamed } from '../qa';
import { mintlifySite } from '../qa/sites/mintlify';
import { sourceSite } from '../qa/sites/source';
import type { SiteFiles } from '../qa/types';
import { readSettings, SETTINGS_FILE } from '../settings/file';
import type { Settings } from '../settings/schema';
import { markdown } from './markdown';
import { mintlify } from './mintlify/source';
import { findConfig } from './mintlify/source/config';
import { chooseSource, detectPlatform } from './registry';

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
