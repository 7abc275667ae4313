import { posix } from 'node:path';
import { objectOf, type Dict } from '../../../script/values';
import type { Locale } from './config';
import type { SiteReader } from './reading';
import { joinUrl } from './urls';

/** One version of one docs instance. */
export interface Version {
  instanceId: string;
  options: Dict;
  name: string;
  label: string;
  isDefault: boolean;
  /** Whether its instance has other versions. */
  hasSiblings: boolean;
  dir: string;
  /** Its URL, less the base URL of the site or the locale. */
  route: string;
  /** False when it has no sidebars, and absent when they are generated from its files. */
  sidebarsFile: string | false | undefined;
}

export function readVersions(reading: SiteReader, options: Dict, configFile: string): Version[] {
  const instanceId = reading.text(options.id, 'the id of a docs instance') ?? 'default';
  const ownPath = (name: string): string => reading.path(instanceId === 'default' ? name : `${instanceId}_${name}`);
  const names = versionNames(reading, options, ownPath('versions.json'));
  const last =
    reading.text(options.lastVersion, '`lastVersion`') ?? names.find((name) => name !== 'current') ?? 'current';
  const warn = (message: string): void =>
    reading.report({ file: configFile, line: 1 }, 'site-config', 'warning', message);
  const configuredDir = reading.path(reading.text(options.path, 'the docs `path`') ?? 'docs');
  const originalsDir = instanceId === 'default' ? originalsOf(reading, configuredDir) : undefined;
  if (originalsDir)
    warn(
      `The site's build makes ${configuredDir}, which does not exist, so ${originalsDir} takes its place. Build the site first to keep what the build adds.`,
    );
  const currentDir = originalsDir ?? configuredDir;
  const releasedDir = (name: string): string => ownPath(`versioned_docs/version-${name}`);

  // Some builds copy the current docs to make the latest version, and publish only that copy.
  const isCopied =
    !names.includes('current') && !reading.folder.isFolder(releasedDir(last)) && reading.folder.isFolder(currentDir);
  if (isCopied)
    warn(`The latest version is not in ${posix.dirname(releasedDir(last))}, so ${currentDir} takes its place.`);
  if (isCopied && !names.includes(last)) names.unshift(last);
  const isCurrent = (name: string): boolean => name === 'current' || (isCopied && name === last);
  const dirOf = (name: string): string => (isCurrent(name) ? currentDir : releasedDir(name));
  const present = names.filter((name) => reading.folder.isFolder(dirOf(name)));
  for (const name of names.filter((each) => !present.includes(each))) {
    warn(
      `The docs folder ${dirOf(name)} does not exist, so its pages are left out. If the site's build makes it, build the site first.`,
    );
  }
  const routeBase = reading.text(options.routeBasePath, '`routeBasePath`') ?? 'docs';
  const overrides = reading.object(options.versions, 'the docs `versions`');

  return present.map((name) => {
    const own = objectOf(reading.known(overrides[name], `the settings of version ${name}`));
    const usualPath = name === last ? '' : name === 'current' ? 'next' : name;
    const released = ownPath(`versioned_sidebars/version-${name}-sidebars.json`);
    return {
      instanceId,
      options,
      name,
      label: reading.text(own.label, `the label of version ${name}`) ?? (name === 'current' ? 'Next' : name),
      isDefault: name === (present.includes(last) ? last : present[0]),
      hasSiblings: present.length > 1,
      dir: dirOf(name),
      route: joinUrl(routeBase, reading.text(own.path, `the path of version ${name}`) ?? usualPath),
      sidebarsFile: isCurrent(name) ? currentSidebars(reading, options) : reading.folder.isFile(released) && released,
    };
  });
}

/** Tools such as mdoc write the folder that the config names from the repository's own docs folder. */
function originalsOf({ folder, siteDir }: SiteReader, configuredDir: string): string | undefined {
  const isUnbuilt =
    /(^|\/)(target|build|out|dist|generated)(\/|$)/.test(configuredDir) && !folder.isFolder(configuredDir);
  return isUnbuilt && siteDir !== 'docs' && folder.isFolder('docs') ? 'docs' : undefined;
}

/** The folder of a version's translated pages. Its translated labels are in the JSON file of the same name. */
export function translationDir({ instanceId, name }: Version, locale: Locale): string {
  const plugin = `docusaurus-plugin-content-docs${instanceId === 'default' ? '' : `-${instanceId}`}`;
  return posix.join(locale.dir, plugin, name === 'current' ? name : `version-${name}`);
}

function versionNames(reading: SiteReader, options: Dict, listFile: string): string[] {
  const isListed =
    reading.known(options.disableVersioning, '`disableVersioning`') !== true && reading.folder.isFile(listFile);
  const released = (isListed && reading.texts(reading.scripts.load(listFile), 'the list of versions')) || [];
  const hasCurrent = reading.known(options.includeCurrentVersion, '`includeCurrentVersion`') !== false;
  const only = reading.texts(options.onlyIncludeVersions, '`onlyIncludeVersions`');
  const names = new Set([...(hasCurrent ? ['current'] : []), ...released]);
  return [...names].filter((name) => only?.includes(name) ?? true);
}

function currentSidebars(reading: SiteReader, options: Dict): string | false | undefined {
  if (options.sidebarPath === false) return false;
  const path = reading.text(options.sidebarPath, '`sidebarPath`');
  return path && reading.path(path);
}
