// Pages, sections and sentences that tell of the past on purpose.
import { groupBy } from '../base/lists';

const FOLDER = /(^|\/)(blog|versioned_docs|changelogs?|releases|release[-_]?notes|adrs?|rfcs?|bench(marks?)?)\//i;
const NAME =
  /^(change[-_]?log|changes|history|news|releases|release[-_]?notes|migrating|upgrading|what.?s[-_]?new|breaking[-_]?changes|(migration|upgrade)\.)|(migrat|upgrad)\w*[-_]((to|from)[-_])?v?\d|\d[-_](migration|upgrade|announcement|release)|^release[-_]v?\d|(migration|upgrade)[-_ ]?guide/i;
const HEADING =
  /^\W*(change ?log|release notes|what.s new|breaking changes|(migration|upgrade) guide|(migrat|upgrad)\w* (from|to) (v|version )?\d)/i;
const VERSIONED = /^(.*?(?:^|\/))v(\d+(?:\.(?:\d+|x))*)\//;
const SAYS_GONE = /^(\(\))?[`*_]* (was|were|ha(s|ve) been|is now) (removed|renamed|replaced|dropped)\b/;

/** Leaves out changelogs and their kin, and the pages of `v1/` where `v2/` lies beside it. */
export function currentPages(paths: readonly string[]): string[] {
  const versions = paths.map((path) => VERSIONED.exec(path)).filter((match) => match !== null);
  const byAge = new Intl.Collator('en', { numeric: true }).compare;
  const latest = new Set(
    [...groupBy(versions, ([, parent]) => parent).values()].map((own) =>
      own.map(([folder]) => folder.slice(0, -1)).reduce((a, b) => (byAge(a, b) > 0 ? a : b)),
    ),
  );
  return paths.filter((path) => {
    const folder = VERSIONED.exec(path)?.[0].slice(0, -1);
    return !FOLDER.test(path) && !NAME.test(path.slice(path.lastIndexOf('/') + 1)) && (!folder || latest.has(folder));
  });
}

export const isHistoricalHeading = (title: string): boolean => HEADING.test(title);

/** Whether a name is on the old side of a diff, or is said to be gone. Takes the text on either side of it. */
export const isToldAsPast = (before: string, after: string, language?: string): boolean =>
  (language === 'diff' && /^\s*-/.test(before)) || /\binstead of `[\w.]*$/.test(before) || SAYS_GONE.test(after);
