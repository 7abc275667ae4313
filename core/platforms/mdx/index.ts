import { posix } from 'node:path';
import { isMarkdownFile } from '../../base/paths';
import type { Platform } from '../types';
import { adjust, adjustmentRules } from './adjustments';
import { checks } from './checks';
import { anchorsIn, compile } from './compile';
import { COMPONENTS_FILE } from './components-file';
import { preview } from './preview';
import { NAVIGATION_FILE, proposeSiteFiles, siteFileRules } from './site-files';
import { syntax } from './syntax';

export const mdx: Platform = {
  name: 'mdx',
  label: syntax.label,
  target: {
    choice: { label: 'Plain MDX', hint: 'Pages for any MDX site' },
    syntax,
    configFile: NAVIGATION_FILE,
    protectedFolders: [],
    isReserved: (stem) => /^_?snippets\/|(^|\/)(node_modules|\.[^/]+)\//.test(stem),
    servesFile: (path) => !isMarkdownFile(path) && ![COMPONENTS_FILE, NAVIGATION_FILE].includes(posix.basename(path)),
    // A compiler reads `.md` as plain Markdown, and the rules write MDX.
    needsMdxExtension: () => true,
    anchorsIn,
    // The components show any tag of HTML, so there is none to list.
    proof: {},
    checks,
    preview,
    faultIn: (output) => compile(output).fault,
    proposeSiteFiles,
    siteFileRules,
    adjust,
    adjustmentRules,
  },
};
