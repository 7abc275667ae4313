import { groupBy } from '../base/lists';
import { byPosition, splice } from '../model/apply';
import { touches, type Edit } from '../model/change';
import type { Finding, Fix } from '../model/finding';
import type { Checker } from './checker';

/** One fix may uncover another, as a closed fence does the text after it. */
const MAX_PASSES = 20;

export interface Fixed {
  before: string;
  text: string;
  /** How many fixes went into it. */
  count: number;
}

/** As many of the fixes as can be applied together. The others wait for the next pass. */
function compatible(fixes: Fix[]): Fix[] {
  const edits = fixes.flatMap((fix) => fix.edits.map((edit) => ({ ...edit, fix }))).sort(byPosition);
  const waiting = new Set<Fix>();
  let last: (Edit & { fix: Fix }) | undefined;
  for (const edit of edits) {
    if (waiting.has(edit.fix)) continue;
    // Touching counts, since two insertions at one place were each written without the other in mind.
    if (last && last.fix !== edit.fix && touches(last, edit)) waiting.add(edit.fix);
    else last = edit;
  }
  const together = fixes.filter((fix) => !waiting.has(fix));
  return together.length > 0 ? together : fixes.slice(0, 1);
}

/** Applies the safe fixes that are `allowed` to the checker's drafts until none is left, and returns the new texts. It writes nothing. */
export function applySafeFixes(
  checker: Checker,
  allowed: (path: string, fixable: Finding[]) => Finding[] = (_, fixable) => fixable,
): Map<string, Fixed> {
  const fixed = new Map<string, Fixed>();
  const { compile } = checker.site.platform;
  const breaks = (before: string, after: string): boolean => !!compile?.(after).fault && !compile(before).fault;
  for (let pass = 0; ; pass++) {
    const byFile = groupBy(checker.checkAll(), ({ file, fix }) => (fix ? file : undefined));
    const changed: string[] = [];
    for (const [path, fixable] of byFile) {
      const before = checker.site.textOf(path) ?? '';
      const fixes = compatible(allowed(path, fixable).flatMap(({ fix }) => (fix?.risk === 'safe' ? fix : [])));
      const text = splice(
        before,
        fixes.flatMap(({ edits }) => edits),
      );
      if (text === before || breaks(before, text)) continue;
      const earlier = fixed.get(path);
      fixed.set(path, { before: earlier?.before ?? before, text, count: (earlier?.count ?? 0) + fixes.length });
      checker.setDraft(path, text);
      changed.push(path);
    }
    if (changed.length === 0) return fixed;
    if (pass < MAX_PASSES) continue;
    // Fixes that never settle would change the file on every run.
    for (const path of changed) {
      fixed.delete(path);
      checker.setDraft(path, undefined);
    }
    return fixed;
  }
}
