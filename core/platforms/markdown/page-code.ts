import { exportComments } from '../../rules/markdown/export-comments';
import type { Page } from '../../rules/page';
import type { Context, DocusaurusRule } from '../docusaurus/context';
import type { Modules } from '../docusaurus/modules';
import { exports } from '../docusaurus/rules/exports';
import { expressions } from '../docusaurus/rules/expressions';
import { imports } from '../docusaurus/rules/imports';
import { mappedComponents } from '../docusaurus/rules/mapped-components';
import { partials } from '../docusaurus/rules/partials';
import { targetComponents } from '../docusaurus/rules/target-components';
import { unknownComponents } from '../docusaurus/rules/unknown-components';
import { Scope } from '../docusaurus/scope';

/** Components, imports, exports and expressions mean the same in any MDX as they do in Docusaurus. */
export const codeRules: readonly DocusaurusRule[] = [
  mappedComponents,
  partials,
  targetComponents,
  unknownComponents,
  exports,
  expressions,
  imports,
  exportComments,
];

export function codeContext(page: Page, modules: Modules): Context {
  return {
    options: { majorVersion: 3, format: 'mdx', math: false, magicComments: [], npm2yarnConverters: [] },
    scope: new Scope(page, modules),
    categoryItems: [],
    doneFences: new Set(),
  };
}
