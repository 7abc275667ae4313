// All the work on a page that needs a parser, done in one go so that each text is parsed once. It is plain data.
import { isDeepStrictEqual } from 'node:util';
import { detached } from '../../base/detached';
import { isApplied } from '../../model/apply';
import type { Range } from '../../model/change';
import type { Finding } from '../../model/finding';
import { allChanges } from '../../model/fold';
import type { Proposal } from '../../model/proposal';
import type { Unit } from '../../model/unit';
import type { FileFacts } from '../../qa/types';
import type { Page } from '../../review/page';
import { restoreReview, type Review } from '../../review/review';
import type { PlannedSite } from '../planned-site';
import type { Site } from '../site';

/** What follows from one output of a proposal. It counts only while the output is still that text. */
export interface Reading {
  output: string;
  targetPath: string;
  facts: FileFacts;
  proof?: { removes: Range[]; lost?: Finding[] };
}

export interface Prepared {
  proposal: Proposal;
  reading?: Reading;
}

/** Of a page that shows no snippet, they are all that the checks of other pages need. */
export function wholeAnchors(reading: Reading | undefined): string[] | undefined {
  if (!reading || reading.output.includes('<Snippet')) return undefined;
  const { imports, anchors } = reading.facts;
  return imports.some(({ specifier }) => /\.mdx?$/i.test(specifier)) ? undefined : anchors?.map(detached);
}

const removesOf = ({ draft }: Review): Range[] =>
  allChanges(draft).flatMap((change) => (isApplied(change, draft.decisions) && change.removes) || []);

export function targetPathOf(site: Site, unit: Unit | undefined, proposal: Proposal, output: string): string {
  if (!unit) return proposal.targetPath;
  const reading = site.readings.get(proposal);
  return reading?.output === output ? reading.targetPath : site.proposer.targetPath(unit, output);
}

/** What the decided output has lost. Undefined where nothing is proved. */
export function lostFrom(
  site: Site,
  page: Review & Pick<Page, 'unit' | 'proposal' | 'targetPath'>,
  planned: Pick<PlannedSite, 'outputOf'>,
): Finding[] | undefined {
  const { unit, proposal, targetPath } = page;
  const { output } = page.laidOut;
  const removes = removesOf(page);
  const reading = site.readings.get(proposal);
  if (reading?.output === output && isDeepStrictEqual(reading.proof?.removes, removes)) return reading.proof?.lost;
  const outputOf = (path: string): string | undefined => planned.outputOf(path);
  return unit && site.proposer.prove?.({ unit, proposal, output, removes, targetPath, outputOf });
}

export function prepare(site: Site, unit: Unit, proposal: Proposal, planned: PlannedSite): Prepared {
  if (proposal.failed) return { proposal };
  const id = unit.sourcePath;
  try {
    const review = restoreReview(proposal, site.store.read(id), site.ruleDecisions.on(id));
    const { output } = review.laidOut;
    const targetPath = targetPathOf(site, unit, proposal, output);
    const facts = planned.factsOf(id, targetPath, output);
    // A proof that looks into a snippet is made again at the page's turn, since the run may yet take in edits to that.
    let looksIntoSnippet = false;
    const outputOf = (path: string): string | undefined => {
      if (!site.units.has(path)) return planned.outputOf(path);
      looksIntoSnippet = true;
      return '';
    };
    const lost = lostFrom(site, { ...review, unit, proposal, targetPath }, { outputOf });
    const proof = looksIntoSnippet ? undefined : { removes: removesOf(review), lost };
    return { proposal, reading: { output, targetPath, proof, facts } };
  } catch {
    // The page's analysis meets the same fault, and reports it.
    return { proposal };
  }
}
