import type { Heading } from 'mdast';
import { rangeOf } from '../../../markdown/parse';
import type { Fix } from '../../../model/finding';
import type { CheckedPage } from '../../types';
import { fixOf } from '../fixes';

/** Changes the level of a heading that is written with hashes. */
export function depthFix(page: CheckedPage, heading: Heading, depth: number): Fix | undefined {
  const { start } = rangeOf(heading);
  if (!page.text.startsWith('#'.repeat(heading.depth), start)) return undefined;
  const hashes = { start, end: start + heading.depth, text: '#'.repeat(depth) };
  return fixOf(page, `Make it an H${depth}`, [hashes], 'review');
}
