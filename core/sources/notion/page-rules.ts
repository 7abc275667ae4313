import { markdownRules } from '../common/markdown-rules';
import type { Rule } from '../common/page';
import { details } from '../common/rules/details';
import { title } from '../common/rules/title';
import { unpairedTags } from '../common/rules/unpaired-tags';
import type { Context } from './context';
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
export const pageRules: readonly Rule<Context>[] = [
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

export const databaseRules: readonly Rule<Context>[] = [database];
