import { admonitions } from '../../mdx/rules/admonitions';
import { exports } from '../../mdx/rules/exports';
import { expressions } from '../../mdx/rules/expressions';
import { imports } from '../../mdx/rules/imports';
import { mappedComponents } from '../../mdx/rules/mapped-components';
import { partials } from '../../mdx/rules/partials';
import { snippetProps } from '../../mdx/rules/snippet-props';
import { targetComponents } from '../../mdx/rules/target-components';
import { unknownComponents } from '../../mdx/rules/unknown-components';
import { details } from '../../rules/markdown/details';
import { exportComments } from '../../rules/markdown/export-comments';
import { title } from '../../rules/markdown/title';
import { unpairedTags } from '../../rules/markdown/unpaired-tags';
import { markdownRules } from '../../rules/markdown-rules';
import type { DocusaurusRule } from './context';
import { alerts } from './rules/alerts';
import { cardLists } from './rules/card-lists';
import { codeBlockComponent } from './rules/code-block-component';
import { codeFences } from './rules/code-fences';
import { frontmatter } from './rules/frontmatter';
import { head } from './rules/head';
import { imageComponents } from './rules/image-components';
import { inlineToc } from './rules/inline-toc';
import { linkComponent } from './rules/link-component';
import { liveFences } from './rules/live-fences';
import { lookalikeComponents } from './rules/lookalike-components';
import { packageManagerFences } from './rules/package-manager-fences';
import { runnableFences } from './rules/runnable-fences';
import { siteComponents } from './rules/site-components';
import { tabFences } from './rules/tab-fences';
import { tabs } from './rules/tabs';

/** An earlier rule wins an overlap, so those that rebuild text come before those that edit within it. */
export const pageRules: readonly DocusaurusRule[] = [
  frontmatter,
  title,
  head,
  liveFences,
  alerts(() => pageRules),
  unpairedTags,
  mappedComponents,
  admonitions,
  details,
  tabs,
  codeBlockComponent,
  packageManagerFences,
  runnableFences,
  tabFences,
  codeFences,
  inlineToc,
  cardLists,
  imageComponents,
  linkComponent,
  partials,
  targetComponents,
  siteComponents,
  lookalikeComponents,
  unknownComponents,
  exports,
  expressions,
  snippetProps,
  imports,
  exportComments,
  ...markdownRules,
];
