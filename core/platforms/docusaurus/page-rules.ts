import { details } from '../../rules/markdown/details';
import { exportComments } from '../../rules/markdown/export-comments';
import { title } from '../../rules/markdown/title';
import { unpairedTags } from '../../rules/markdown/unpaired-tags';
import { markdownRules } from '../../rules/markdown-rules';
import type { DocusaurusRule } from './context';
import { admonitions } from './rules/admonitions';
import { alerts } from './rules/alerts';
import { cardLists } from './rules/card-lists';
import { codeBlockComponent } from './rules/code-block-component';
import { codeFences } from './rules/code-fences';
import { exports } from './rules/exports';
import { expressions } from './rules/expressions';
import { frontmatter } from './rules/frontmatter';
import { head } from './rules/head';
import { imageComponents } from './rules/image-components';
import { imports } from './rules/imports';
import { inlineToc } from './rules/inline-toc';
import { linkComponent } from './rules/link-component';
import { liveFences } from './rules/live-fences';
import { lookalikeComponents } from './rules/lookalike-components';
import { mappedComponents } from './rules/mapped-components';
import { packageManagerFences } from './rules/package-manager-fences';
import { partials } from './rules/partials';
import { runnableFences } from './rules/runnable-fences';
import { siteComponents } from './rules/site-components';
import { snippetProps } from './rules/snippet-props';
import { tabFences } from './rules/tab-fences';
import { tabs } from './rules/tabs';
import { targetComponents } from './rules/target-components';
import { unknownComponents } from './rules/unknown-components';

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
