import { mappedComponents } from '../../../mdx/rules/mapped-components';
import { details } from '../../../rules/markdown/details';
import { unpairedTags } from '../../../rules/markdown/unpaired-tags';
import { markdownRules } from '../../../rules/markdown-rules';
import type { MintlifyRule } from './context';
import { codeAssets } from './rules/code-assets';
import { codeFences } from './rules/code-fences';
import { components, unknownComponents } from './rules/components';
import { componentsInCode } from './rules/components-in-code';
import { frontmatter } from './rules/frontmatter';
import { scriptFile } from './rules/script-file';
import { snippets } from './rules/snippets';
import { variables } from './rules/variables';

/** For a site that leaves Mintlify. An earlier rule wins an overlap. */
export const leavingRules: readonly MintlifyRule[] = [
  frontmatter,
  codeFences,
  variables,
  unpairedTags,
  mappedComponents,
  snippets,
  components,
  componentsInCode,
  details,
  unknownComponents,
  codeAssets,
  // Mintlify shows `:tada:` as it is written.
  ...markdownRules.filter(({ id }) => id !== 'emoji'),
];

/** A `.jsx` snippet has no Markdown. */
export const scriptRules: readonly MintlifyRule[] = [scriptFile, snippets, componentsInCode, codeAssets];
