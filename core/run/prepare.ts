// All the work on a page that needs a parser, done in one go so that each text is parsed once. The result is plain data.
import { isDeepStrictEqual } from 'node:util';
import { isApplied } from '../model/apply';
import type { Range } from '../model/change';
import type { Finding } from '../model/finding';
import { allChanges } from '../model/fold';
import type { Proposal } from '../model/proposal';
import type { Unit } from '../model/unit';
import type { FileFacts } from '../qa/types';
import type { Page } from '../review/page';
import { restoreReview, type Review } from '../review/review';
import type { Pages } from './pages';

/** What follows from one output of a proposal. It counts only while the output is still that text. */
export interface OutputFacts {
  output: string;
  targetPath: string;
  facts: FileFacts;
  proof?: { removes: Range[]; lost?: Finding[] };
}

export interface PreparedPage {
  proposal: Proposal;
  known?: OutputFacts;
}

const removesOf = ({ draft }: Review): Range[] =>
  allChanges(draft).flatMap((change) => (isApplied(change, draft.decisions) && change.removes) || []);

/** What the decided output has lost. Undefined where nothing is proved. */
export async function lostFrom(
  { site, planned }: Pages,
  page: Page,
  known?: OutputFacts,
): Promise<Finding[] | undefined> {
  const { unit, proposal, targetPath } = page;
  const { output } = page.laidOut;
  const removes = removesOf(page);
  if (known?.output === output && isDeepStrictEqual(known.proof?.removes, removes)) return known.proof?.lost;
  const outputOf = (path: string): string | undefined => planned.outputOf(path);
  return unit && site.proposer.prove?.({ unit, proposal, output, removes, targetPath, outputOf });
}

export async function preparePage(pages: Pages, unit: Unit): Promise<PreparedPage> {
  const { site, planned } = pages;
  const id = unit.sourcePath;
  const proposal = pages.propose(unit);
  if (proposal.failed) return { proposal };
  try {
    const review = restoreReview(proposal, site.store.read(id), site.ruleDecisions.on(id));
    const { output } = review.laidOut;
    const targetPath = site.proposer.targetPath(unit, output);
    const facts = planned.factsOf(id, targetPath, output);
    // A proof that looks into a snippet is made again at the page's turn, since the run may yet take in edits to that.
    let looksIntoSnippet = false;
    const outputOf = (path: string): string | undefined => {
      if (!site.units.has(path)) return planned.outputOf(path);
      looksIntoSnippet = true;
      return '';
    };
    const removes = removesOf(review);
    const lost = await site.proposer.prove?.({ unit, proposal, output, removes, targetPath, outputOf });
    return { proposal, known: { output, targetPath, facts, proof: looksIntoSnippet ? undefined : { removes, lost } } };
  } catch {
    // The page's analysis meets the same fault, and reports it.
    return { proposal };
  }
}
