import { details } from '../../rules/markdown/details';
import { title } from '../../rules/markdown/title';
import { unpairedTags } from '../../rules/markdown/unpaired-tags';
import { markdownRules } from '../../rules/markdown-rules';
import type { Rule } from '../../rules/page';
import type { NotionContext } from './context';
import { callouts } from './rules/callouts';
import { captions } from './rules/captions';
import { cellBreaks } from './rules/cell-breaks';
import { database } from './rules/database';
import { emphasis } from './rules/emphasis';
import { equations } from './rules/equations';
import { lineBreaks } from './rules/line-breaks';
import { oddBrackets } from './rules/odd-brackets';
import { properties } from './rules/properties';
import { toggles } from './rules/toggles';

/** An earlier rule wins an overlap. */
export const pageRules: readonly Rule<NotionContext>[] = [
  title,
  properties,
  callouts,
  toggles,
  captions,
  details,
  unpairedTags,
  cellBreaks,
  equations,
  emphasis,
  oddBrackets,
  ...markdownRules,
  lineBreaks,
];

export const databaseRules: readonly Rule<NotionContext>[] = [database];
