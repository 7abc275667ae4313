import { STRICT_MDX } from '../../../markdown/dialect';
import { readDocument } from '../../../markdown/document';
import type { AdjustedPage, Adjustment } from '../../../rules/target';
import type { Adjuster } from './adjuster';
import { bareUrls } from './bare-urls';
import { codeGroups } from './code-groups';
import { frontmatterDefaults, frontmatterEscapes } from './frontmatter';
import { imports } from './imports';
import { math } from './math';
import { styles } from './styles';
import { tables } from './tables';
import { undefinedNames } from './undefined-names';

/** Each edits a different part of a page, so none overlaps another. */
export const adjustmentRules: readonly Adjuster[] = [
  frontmatterDefaults,
  frontmatterEscapes,
  imports,
  math,
  styles,
  codeGroups,
  bareUrls,
  tables,
  undefinedNames,
];

/** Makes a page compile and render the same with or without remark plugins. */
export function adjust(text: string, { stem, page }: AdjustedPage): Adjustment[] {
  const output = { stem, page, document: readDocument(text, STRICT_MDX) };
  return adjustmentRules.flatMap((rule) => rule.adjust(output).map((proposed) => ({ rule: rule.id, ...proposed })));
}
