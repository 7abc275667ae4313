// Edits that someone made to a written file in another editor. They become hand edits, so that the output shows them.
import { EditorText, toEditorText } from '../model/editor-text';
import { foldEdits, layOutDraft } from '../model/fold';
import { splitLines, wordEdits } from '../model/text-diff';
import { isClash, joinRegions, mergeLines, type Region } from './merge';
import type { Review } from './review';

/** The merge of the file on disk (`mine`) with the output (`theirs`), in editor text. */
export interface OutsideMerge {
  disk: string;
  regions: Region[];
  /** False when what Galley wrote could not be found, so that nobody can say which side changed what. */
  hasBase: boolean;
}

/** With no base, all that lies between the lines shared at the two ends is one clash. */
function compare(disk: string, output: string): Region[] {
  const [mine, theirs] = [splitLines(disk), splitLines(output)];
  const most = Math.min(mine.length, theirs.length);
  let head = 0;
  while (head < most && mine[head] === theirs[head]) head++;
  let tail = 0;
  while (head + tail < most && mine.at(-1 - tail) === theirs.at(-1 - tail)) tail++;
  const middle = (lines: string[]): string => lines.slice(head, lines.length - tail).join('');
  const clash = { base: '', mine: middle(mine), theirs: middle(theirs), mineLine: head };
  return [mine.slice(0, head).join(''), clash, mine.slice(mine.length - tail).join('')];
}

export function mergeOutsideEdits(review: Review, disk: string, base: string | undefined): [Review, OutsideMerge] {
  const output = new EditorText(review.laidOut.output);
  const mine = toEditorText(disk);
  if (mine === output.text) return [review, { disk, regions: [mine], hasBase: true }];
  if (base === undefined) return [review, { disk, regions: compare(mine, output.text), hasBase: false }];
  const regions = mergeLines(toEditorText(base), mine, output.text);
  const edits = wordEdits(output.text, joinRegions(regions, 'theirs')).map((edit) => output.editToRaw(edit));
  const draft = foldEdits(review.draft, edits);
  return [
    { ...review, draft, laidOut: layOutDraft(draft) },
    { disk, regions, hasBase: true },
  ];
}

/**
 * The base for the next merge, once this one's clean edits are stored as hand edits: the file on disk, with the old
 * base wherever a clash is still open. Undefined while there is none to be had.
 */
export function nextBase({ disk, regions, hasBase }: OutsideMerge): string | undefined {
  const clashes = regions.filter(isClash);
  if (clashes.length === 0) return disk;
  if (!hasBase) return undefined;
  const lines = splitLines(toEditorText(disk));
  for (const { mine, mineLine, base } of clashes.toReversed()) lines.splice(mineLine, splitLines(mine).length, base);
  return lines.join('');
}
