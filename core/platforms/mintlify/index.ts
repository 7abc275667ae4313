import { sourceSite } from '../../qa/sites/source';
import { REDIRECTS_FILE } from '../../rules/site-files/redirects';
import type { Platform } from '../types';
import { mintlifySite, PAGE_RULES } from './checks';
import { CONFIG_NAMES, findConfig, readConfig } from './source/config';
import { openLeaving } from './source/leaving';
import { openMending } from './source/mending';
import { target } from './target';

const { name, label } = PAGE_RULES;

export const mintlify: Platform = {
  name,
  label,
  source: {
    looksFor: 'docs.json or mint.json, also in docs/ and website/',
    detect: (folder) => findConfig(folder) !== undefined,
    open(folder, { settings }) {
      const config = readConfig(folder);
      return (settings.target ?? name) === name ? openMending(folder, config) : openLeaving(folder, config, settings);
    },
    // A site in a subfolder is read as it would be for a move, which knows where its root is.
    checkedSite: (folder, files, settings) =>
      findConfig(folder)
        ? sourceSite(PAGE_RULES, openLeaving(folder, readConfig(folder), settings), folder, files)
        : mintlifySite(files),
  },
  target: {
    ...target,
    checks: {
      isSite: (folder) => findConfig(folder, ['.']) !== undefined,
      // The last two are the usual names of files that the config refers to.
      configFiles: [...CONFIG_NAMES, 'navigation.json', REDIRECTS_FILE],
      site: mintlifySite,
    },
  },
};
