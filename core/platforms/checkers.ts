// Each site is checked by its own platform's rules.
import type { Folder } from '../files/folder';
import { checkNamed } from '../qa';
import { BASELINE_FILE, parseBaseline } from '../qa/baseline';
import { Checker, type CheckerOptions } from '../qa/checker';
import { folderFiles } from '../qa/sites/files';
import { markdownSite } from '../qa/sites/markdown';
import { sourceSite } from '../qa/sites/source';
import type { SiteFiles, SiteModel } from '../qa/types';
import { readSettings, SETTINGS_FILE } from '../settings/file';
import type { Settings } from '../settings/schema';
import { allLeftovers, chooseSource, chooseTarget, detectPlatform, detectTarget } from './registry';

type SiteOpener = (files: SiteFiles) => SiteModel;

function checkerOf(files: SiteFiles, open: SiteOpener, { levels, baseline }: CheckerOptions): Checker {
  const withLeftovers: SiteOpener = (current) => {
    const site = open(current);
    return { ...site, platform: { ...site.platform, leftovers: allLeftovers() } };
  };
  return new Checker(files, withLeftovers, { levels, baseline: baseline ?? parseBaseline(files.read(BASELINE_FILE)) });
}

function siteIn(folder: Folder, settings: Settings): SiteOpener {
  // In a migrated site, `source` names where its pages came from.
  const target = detectTarget(folder);
  if (target) return target.checks.site;
  const source = settings.source ? chooseSource(folder, settings.source) : detectPlatform(folder);
  const checkedSite = source?.checkedSite;
  if (checkedSite) return (files) => checkedSite(folder, files, settings);
  if (!source?.detect(folder)) return (files) => markdownSite(folder, files);
  const { name, label } = source;
  return (files) => sourceSite({ name, label }, source.open(folder, { trust: false, settings }), folder, files);
}

/** For a site on the settings' target platform. It need not be on disk. */
export function targetChecker(files: SiteFiles, settings: Settings = {}): Checker {
  return checkerOf(files, chooseTarget(settings.target).checks.site, { levels: settings.checks });
}

/** For any folder of docs, by its own platform's rules. The options override its `galley.yaml` and its baseline. */
export function folderChecker(
  folder: Folder,
  { levels, baseline }: CheckerOptions = {},
  files = folderFiles(folder),
): Checker {
  const settings = readSettings(folder);
  for (const id of Object.keys(settings.checks ?? {})) checkNamed(id, `${SETTINGS_FILE}: `);
  return checkerOf(files, siteIn(folder, settings), { levels: { ...settings.checks, ...levels }, baseline });
}
