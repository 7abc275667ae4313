import type { Finding } from '../core/model/finding';
import type { Analysis } from '../core/run/analysis';
import type { Site } from '../core/run/site';
import { unknownComponentsOf } from '../core/run/status';
import { count } from './output';

const COMPONENTS_NAMED = 5;

/** The end of a run: what is left that only a person can do. */
export function needsAPerson(site: Site, analyses: readonly Analysis[], findings: readonly Finding[]): string[] {
  const summaries = analyses.map(({ summary }) => summary).filter(({ state }) => state !== 'kept');
  const toReview = summaries.map(({ counts }) => counts.pendingReview).filter(Boolean);
  const changes = toReview.reduce((sum, more) => sum + more, 0);
  const errors = findings.filter(({ severity }) => severity === 'error');
  const warnings = findings.filter(({ severity }) => severity === 'warning');
  const conflicts = summaries.filter(({ state }) => state === 'conflict').length;
  const rechecks = summaries.filter(({ changedSinceChecked }) => changedSinceChecked).length;
  const unknown = unknownComponentsOf(analyses);
  const named = unknown.slice(0, COMPONENTS_NAMED).map(({ name, uses }) => `${name} (${uses})`);
  const needs = [
    errors.length > 0 &&
      `${count(errors.length, 'error')} in ${count(new Set(errors.map(({ file }) => file)).size, 'file')}`,
    warnings.length > 0 && count(warnings.length, 'warning'),
    conflicts > 0 && `${count(conflicts, 'file')} with a conflict to resolve`,
    changes > 0 && `${count(changes, 'change')} to review, in ${count(toReview.length, 'file')}`,
    unknown.length > 0 &&
      `${count(unknown.length, 'unknown component')} to map: ${named.join(', ')}${unknown.length > named.length ? ', …' : ''}`,
    rechecks > 0 && `${count(rechecks, 'page')} changed since being manually checked`,
    site.proposer.needsTrust && "the site's config computes values: `galley migrate --trust` runs it",
  ].filter((need) => need !== false);
  if (needs.length === 0) return ['Nothing needs a person.'];
  return [
    'Needs a person:',
    ...needs.map((need) => `  - ${need}`),
    'Open the site with `galley review` to go through these.',
  ];
}
