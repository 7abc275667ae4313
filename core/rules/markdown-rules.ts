import { autolinks } from './markdown/autolinks';
import { cellComments } from './markdown/cell-comments';
import { dollarSigns } from './markdown/dollar-signs';
import { droppedTags } from './markdown/dropped-tags';
import { emoji } from './markdown/emoji';
import { foreignTags } from './markdown/foreign-tags';
import { headingIds } from './markdown/heading-ids';
import { htmlAttributes } from './markdown/html-attributes';
import { htmlComments } from './markdown/html-comments';
import { htmlTags } from './markdown/html-tags';
import { indentedCode } from './markdown/indented-code';
import { images, links } from './markdown/links';
import { preformatted } from './markdown/preformatted';
import { strayCharacters } from './markdown/stray-characters';
import type { Rule } from './page';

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
