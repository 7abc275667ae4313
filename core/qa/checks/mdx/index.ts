import type { Check } from '../../types';
import { autolink } from './autolink';
import { droppedTag } from './dropped-tag';
import { emptyLink } from './empty-link';
import { exportComment } from './export-comment';
import { expression } from './expression';
import { htmlComment } from './html-comment';
import { leftover } from './leftover';
import { migrateMarker } from './migrate-marker';
import { price } from './price';
import { requiredProp } from './required-prop';
import { splitTag } from './split-tag';
import { strayCharacter } from './stray-character';
import { mdxSyntax } from './syntax';
import { themeImport } from './theme-import';
import { unclosedTag } from './unclosed-tag';
import { unknownComponent } from './unknown-component';
import { unquotedAttribute } from './unquoted-attribute';
import { unresolvedImport } from './unresolved-import';
import { variable } from './variable';

export const mdxChecks: Check[] = [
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
];
