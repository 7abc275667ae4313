import { childLinks } from '../../rules/markdown/child-links';
import { details } from '../../rules/markdown/details';
import { title } from '../../rules/markdown/title';
import { unpairedTags } from '../../rules/markdown/unpaired-tags';
import { markdownRules } from '../../rules/markdown-rules';
import type { GitbookRule } from './context';
import { apiMethods, openApi } from './rules/api-blocks';
import { codeBlocks } from './rules/code-blocks';
import { columns, hints, prompts, steps, tabs, updates } from './rules/containers';
import { embeds, files } from './rules/embeds';
import { figures } from './rules/figures';
import { frontmatter } from './rules/frontmatter';
import { includes } from './rules/includes';
import { annotations, colours, icons, math, trailingSpaces, variables } from './rules/inline';
import { otherBlocks } from './rules/other-blocks';
import { mentions, pageLinks } from './rules/page-links';
import { cardTables, tables } from './rules/tables';

/** An earlier rule wins an overlap, so those that rebuild text come before those that edit within it. */
export const pageRules: readonly GitbookRule[] = [
  ...[title, frontmatter, childLinks],
  ...[hints, tabs, steps, columns, updates, prompts, codeBlocks, pageLinks, embeds, files, includes],
  ...[openApi, apiMethods, otherBlocks],
  ...[cardTables, tables, details, unpairedTags, figures],
  ...[mentions, variables, icons, colours, annotations, math, trailingSpaces],
  ...markdownRules,
];
