import type { Folder } from '../../files/folder';
import { codeRules } from '../../mdx/code-rules';
import { Modules } from '../../mdx/modules';
import { Scope } from '../../mdx/scope';
import { childLinks, subpagesIn } from '../../rules/markdown/child-links';
import { details } from '../../rules/markdown/details';
import { title } from '../../rules/markdown/title';
import { unpairedTags } from '../../rules/markdown/unpaired-tags';
import { markdownRules } from '../../rules/markdown-rules';
import type { Page } from '../../rules/page';
import { asFile } from '../../rules/site/files';
import type { OpenedSource } from '../../rules/source';
import type { OpenOptions, Platform } from '../types';
import { resolver } from './addresses';
import type { ReadMeRule } from './context';
import { CLASSIC, MDX } from './dialect';
import { readmeHeadingIds } from './heading-ids';
import { isReadMeProject } from './layout';
import { readmePreview } from './preview';
import { proof } from './proof';
import { apiPages, operationFinder } from './rules/api-pages';
import { callouts } from './rules/callouts';
import { codeTabs } from './rules/code-tabs';
import { components } from './rules/components';
import { customBlocks } from './rules/custom-blocks';
import { embeds } from './rules/embeds';
import { figures } from './rules/figures';
import { frontmatter, HANDLED_KEYS } from './rules/frontmatter';
import { imageComponents } from './rules/image-components';
import { magicBlocks } from './rules/magic-blocks';
import { nextPages, searchMetadata } from './rules/page-settings';
import { sectionAnchors } from './rules/section-anchors';
import { variables } from './rules/variables';
import { readProject } from './site';

/** An earlier rule wins an overlap, so those that rebuild text come before those that edit within it. */
const rules: readonly ReadMeRule[] = [
  frontmatter,
  searchMetadata,
  nextPages,
  apiPages,
  title,
  childLinks,
  callouts,
  magicBlocks,
  variables,
  codeTabs,
  customBlocks,
  imageComponents,
  embeds,
  components,
  figures,
  unpairedTags,
  details,
  sectionAnchors,
  ...codeRules,
  ...markdownRules,
];

export const readme: Platform = {
  name: 'readme',
  label: 'ReadMe',
  leftovers: [{ pattern: /\[block(?::[\w-]*)?\\?\]/g, what: 'a ReadMe block' }],
  source: {
    looksFor: "_order.yaml, or pages with ReadMe's frontmatter or magic blocks",
    detect: isReadMeProject,
    open,
    proof,
  },
};

function open(folder: Folder, { settings }: OpenOptions): OpenedSource {
  const project = readProject(folder);
  const site = { ...project.site, origin: settings.oldSiteUrl && new URL(settings.oldSiteUrl).origin };
  const modules = new Modules(folder, '.', []);
  const shared = {
    project,
    subpages: subpagesIn(site.navigation),
    findOperation: operationFinder(folder),
    headingIds: readmeHeadingIds,
  };
  const migrate = (page: Page): void => page.run(rules, { scope: new Scope(page, modules), ...shared, migrate });
  return {
    site,
    signature: JSON.stringify([project.isMdx, [...project.customBlocks], [...project.sectionLinks]]),
    handledKeys: HANDLED_KEYS,
    rules,
    preview: readmePreview,
    dialect: (path) => (project.isMdx || /\.mdx$/i.test(path) ? MDX : CLASSIC),
    includesOf: (path, text) =>
      project.customBlocks.size === 0
        ? []
        : [...new Set(text.match(/(?<=<)[A-Z]\w*/g))]
            .flatMap((name) => project.customBlocks.get(name) ?? [])
            .filter((file) => file !== path),
    resolve: resolver(folder, site),
    describeFile: asFile,
    headingIds: readmeHeadingIds,
    migrate,
  };
}
