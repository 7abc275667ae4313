// How far the review of any task has come. It writes nothing in the site.
import { sortFindings, type Finding } from '../model/finding';
import type { RunStats } from '../model/views';
import { analyseSite } from '../run/analyse';
import type { Analysis } from '../run/analysis';
import type { RunRequest } from '../run/open';
import type { Site } from '../run/site';
import { findingsOf } from '../run/status';
import type { LongWork } from '../run/task';
import { openRequest } from './registry';

export interface Status {
  site: Site;
  /** Of every page, snippet and site file. */
  analyses: Analysis[];
  /** Those that belong to no page. */
  aboutSite: Finding[];
  findings: Finding[];
  totals: Record<'total' | 'decided' | 'written' | 'checked', number>;
  stats: RunStats;
}

export async function readStatus(request: RunRequest, work: LongWork = {}): Promise<Status> {
  const pages = await openRequest(request, { signal: work.signal });
  const analyses = await analyseSite(pages, work);
  const { site, stats, findings: aboutSite } = pages;
  const findings = sortFindings([...aboutSite, ...findingsOf(new Map(analyses.map((one) => [one.summary.id, one])))]);
  const all = analyses.map(({ summary }) => summary).filter(({ kind }) => kind === 'page');
  const totals = {
    total: all.length,
    decided: all.filter(({ state }) => state === 'decided').length,
    written: all.filter(({ written }) => written).length,
    checked: all.filter(({ checked }) => checked).length,
  };
  return { site, analyses, aboutSite, findings, totals, stats };
}
