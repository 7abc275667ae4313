import type { Check } from '../types';
import { fileUnreadable } from './file-unreadable';
import { linkBroken } from './links/link-broken';
import { linkAnchor } from './links/link-anchor';
import { linkUndefined } from './links/link-undefined';
import { linkExternal } from './links/link-external';
import { redirectBroken } from './links/redirect-broken';
import { redirectCycle } from './links/redirect-cycle';
import { navMissingPage } from './links/nav-missing-page';
import { navUnlistedPage } from './links/nav-unlisted-page';
import { configInvalid } from './links/config-invalid';
import { imageMissing } from './images/image-missing';
import { imageCase } from './images/image-case';
import { imageAlt } from './images/image-alt';
import { frontmatterDescription } from './frontmatter/description';
import { frontmatterInvalid } from './frontmatter/invalid';
import { frontmatterMissing } from './frontmatter/missing';
import { frontmatterTitle } from './frontmatter/title';
import { duplicateId } from './headings/duplicate-id';
import { titleMissing } from './headings/no-title';
import { severalH1 } from './headings/several-h1';
import { skippedLevel } from './headings/skipped-level';
import { unsupportedId } from './headings/unsupported-id';
import { codeEmpty } from './code/empty';
import { codeLanguage } from './code/language';
import { codeUnclosed } from './code/unclosed';
import { autolink } from './mdx/autolink';
import { droppedTag } from './mdx/dropped-tag';
import { emptyLink } from './mdx/empty-link';
import { exportComment } from './mdx/export-comment';
import { expression } from './mdx/expression';
import { htmlComment } from './mdx/html-comment';
import { leftover } from './mdx/leftover';
import { migrateMarker } from './mdx/migrate-marker';
import { price } from './mdx/price';
import { requiredProp } from './mdx/required-prop';
import { splitTag } from './mdx/split-tag';
import { strayCharacter } from './mdx/stray-character';
import { mdxSyntax } from './mdx/syntax';
import { themeImport } from './mdx/theme-import';
import { unclosedTag } from './mdx/unclosed-tag';
import { unknownComponent } from './mdx/unknown-component';
import { unquotedAttribute } from './mdx/unquoted-attribute';
import { unresolvedImport } from './mdx/unresolved-import';
import { variable } from './mdx/variable';
import { inlineHandler } from './security/inline-handler';
import { javascriptLink } from './security/javascript-link';
import { script } from './security/script';
import { secret } from './security/secret';
import { fixme, todo } from './content/notes';
import { noHeadings } from './content/no-headings';
import { contentShort } from './content/short';

export const CHECKS: readonly Check[] = [
  fileUnreadable,
  frontmatterMissing,
  frontmatterInvalid,
  frontmatterTitle,
  frontmatterDescription,
  titleMissing,
  severalH1,
  skippedLevel,
  duplicateId,
  unsupportedId,
  codeUnclosed,
  codeEmpty,
  codeLanguage,
  mdxSyntax,
  htmlComment,
  exportComment,
  autolink,
  strayCharacter,
  unquotedAttribute,
  unclosedTag,
  splitTag,
  unknownComponent,
  requiredProp,
  droppedTag,
  unresolvedImport,
  themeImport,
  expression,
  variable,
  price,
  leftover,
  emptyLink,
  migrateMarker,
  secret,
  script,
  javascriptLink,
  inlineHandler,
  contentShort,
  noHeadings,
  fixme,
  todo,
  linkBroken,
  linkAnchor,
  linkUndefined,
  linkExternal,
  redirectBroken,
  redirectCycle,
  navMissingPage,
  navUnlistedPage,
  configInvalid,
  imageMissing,
  imageCase,
  imageAlt,
];
