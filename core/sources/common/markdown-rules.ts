import type { Rule } from './page';
import { autolinks } from './rules/autolinks';
import { cellComments } from './rules/cell-comments';
import { dollarSigns } from './rules/dollar-signs';
import { droppedTags } from './rules/dropped-tags';
import { emoji } from './rules/emoji';
import { foreignTags } from './rules/foreign-tags';
import { headingIds } from './rules/heading-ids';
import { htmlAttributes } from './rules/html-attributes';
import { htmlComments } from './rules/html-comments';
import { htmlTags } from './rules/html-tags';
import { images } from './rules/images';
import { indentedCode } from './rules/indented-code';
import { links } from './rules/links';
import { preformatted } from './rules/preformatted';
import { strayCharacters } from './rules/stray-characters';

/** What every Markdown source ends with, once its own constructs are dealt with. An earlier rule wins an overlap. */
export const markdownRules: readonly Rule[] = [
  preformatted,
  foreignTags,
  droppedTags,
  htmlTags,
  headingIds,
  links,
  images,
  htmlAttributes,
  htmlComments,
  cellComments,
  autolinks,
  indentedCode,
  strayCharacters,
  dollarSigns,
  emoji,
];
