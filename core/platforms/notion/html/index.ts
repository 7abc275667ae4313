import { htmlDialect } from '../../../html';
import type { HtmlRule } from '../../../html/rule';
import { findClass } from '../../../html/tree';
import { callouts } from './callouts';
import { code, equations } from './code';
import { furniture } from './furniture';
import { columns, toggles } from './layout';
import { lists } from './lists';
import { attachments, bookmarks, images } from './media';
import { properties } from './properties';
import { textStyles } from './text-styles';

export const EXPORT_DIALECT = htmlDialect((root) => findClass(root, 'page') ?? root);

/** The first with an answer has an element. */
export const exportRules: readonly HtmlRule[] = [
  furniture,
  callouts,
  toggles,
  columns,
  code,
  equations,
  images,
  bookmarks,
  attachments,
  properties,
  textStyles,
  lists,
];
