import type { Range } from '../model/change';
import { placeOfRange, sourceFinding, type Finding } from '../model/finding';
import { LineIndex } from '../model/lines';
import { readHtmlPage } from './html';
import { outside, wording, wordsOf, type Item, type Items } from './items';
import type { ReadOptions } from './markup';
import { cancelOut, pairUp, Pool, runsOf, type Leftovers } from './match';
import { readPage } from './reader';
import type { SourceProof, TargetProof } from './syntax';
import { lostTargets, type Rewrites } from './targets';

export interface ContentProofInput {
  source: string;
  output: string;
  /** Source ranges that the applied changes drop on purpose. */
  removes: readonly Range[];
  sourcePath: string;
  targetPath: string;
  sourceFormat: ReadOptions['format'];
  sourceProof?: SourceProof;
  targetProof: TargetProof;
  /** Without it, an external target must stay as it is and any other may become anything. */
  rewrites?: Rewrites;
}

interface Loss extends Range {
  what: string;
  quote: string;
}

const MAX_FINDINGS = 50;
const MAX_QUOTE = 120;
const MAX_PIECES = 4;

/** Reports each word, line of code, link, image and snippet of the source that a reader of the output would not get. */
export function proveContent(input: ContentProofInput): Finding[] {
  const { source } = input;
  const before =
    input.sourceFormat === 'html'
      ? readHtmlPage(source, input.sourceProof)
      : readPage(source, { side: 'source', format: input.sourceFormat, platform: input.sourceProof });
  const { shownTags } = input.targetProof;
  const after = readPage(input.output, { side: 'output', format: 'mdx', shownTags, sourceProps: before.otherProps });
  const undeclared = outside(input.removes);

  const spanning = (what: string, run: Item[]): Loss => {
    const [start, end] = [run[0]?.start ?? 0, run.at(-1)?.end ?? 0];
    return { what, start, end, quote: source.slice(start, Math.min(end, start + 10 * MAX_QUOTE)) };
  };
  const code = pairUp(before.code.filter(undeclared), after.code);
  const isHtml = input.sourceFormat === 'html';
  const titles = compareTitles(before, after, undeclared);
  const wanted = [...titles.missing, ...before.passages.filter((passage) => !titles.promoted.has(passage))];
  const shown = [
    ...(isHtml ? after.titles.values() : titles.added),
    ...after.passages,
    ...(isHtml || before.hasUnfencedCode ? code.added : []),
  ];
  const losses = [
    ...lostText(wanted, shown, undeclared).map((run) => spanning('text', run)),
    ...runsOf(code.missing, before.code).map((run) => spanning('code', run)),
    ...pairUp(before.snippets.filter(undeclared), after.snippets).missing.map((item) => spanning('snippet', [item])),
    ...lostTargets(before.targets.filter(undeclared), after.targets, input.rewrites).map((item) => ({
      ...spanning(item.image ? 'image' : 'link', [item]),
      quote: item.key,
    })),
  ];
  return losses.length === 0 ? [] : findingsFor(losses, input);
}

/**
 * The frontmatter is compared apart, so that a title cannot stand in for the same words in the text.
 * `promoted` holds the passages of an H1 that is now shown only as the title.
 */
function compareTitles(
  before: Items,
  after: Items,
  undeclared: (item: Item) => boolean,
): Leftovers & { promoted: Set<Item> } {
  const letters = (passages: Item[]): string => wording(passages).replaceAll(' ', '');
  const [title, description] = [after.titles.get('title'), after.titles.get('description')];
  const heading = before.topHeadings[0] ?? [];
  const isTitle = title && letters([title]) === letters(heading);
  const isPromoted = isTitle && letters(after.topHeadings[0] ?? []) !== letters(heading);
  const old = wordsOf([...before.titles.values()]).filter(undeclared);
  return {
    missing: pairUp(old, wordsOf([...after.titles.values()])).missing,
    // A description may have come from the text.
    added: description && !before.titles.has('description') ? [description] : [],
    promoted: new Set(isPromoted ? heading : []),
  };
}

/** Runs of the source's words that the output lacks. */
function lostText(source: Item[], output: Item[], undeclared: (item: Item) => boolean): Item[][] {
  const changed = cancelOut(source, output);
  if (cancelOut(wordsOf(changed.missing).filter(undeclared), wordsOf(changed.added)).missing.length === 0) return [];
  const words = wordsOf(source);
  const { missing, added } = pairUp(words.filter(undeclared), wordsOf(output.toSorted((a, b) => a.start - b.start)));
  // Markup inside a word splits it, and a title is plain text: `API`s there is APIs.
  const rejoined = withoutJoins(missing, added);
  return runsOf(withoutJoins(rejoined.wholes, rejoined.pieces).wholes, words);
}

/** Takes out each of `wholes` that neighbouring `pieces` spell, and those pieces. */
function withoutJoins(pieces: Item[], wholes: Item[]): { pieces: Item[]; wholes: Item[] } {
  const pool = new Pool(wholes, (item) => item.key);
  const left: Item[] = [];
  for (let at = 0; at < pieces.length; at++) {
    let joined = '';
    const count = pieces.slice(at, at + MAX_PIECES).findIndex((piece) => pool.take((joined += piece.key))) + 1;
    if (count === 0) left.push(pieces[at] as Item);
    else at += count - 1;
  }
  return { pieces: left, wholes: pool.rest() };
}

function findingsFor(losses: Loss[], { source, sourcePath, targetPath }: ContentProofInput): Finding[] {
  const lines = new LineIndex(source);
  const listed = losses.sort((a, b) => a.start - b.start).slice(0, MAX_FINDINGS);
  return listed.map(({ what, quote, start, end }, at): Finding => {
    const flat = quote.replace(/\s+/g, ' ');
    const shown = flat.length > MAX_QUOTE ? `${flat.slice(0, MAX_QUOTE)}…` : flat;
    const unlisted = at === MAX_FINDINGS - 1 ? losses.length - MAX_FINDINGS : 0;
    const message = `A reader of ${targetPath} would not get this ${what}: “${shown}”${unlisted > 0 ? `. ${unlisted} more losses follow it.` : ''}`;
    return sourceFinding(placeOfRange(sourcePath, lines, { start, end }), 'content-lost', 'error', message);
  });
}
