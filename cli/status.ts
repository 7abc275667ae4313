// The status without its printing, for the command and the MCP server.
import type { Finding } from '../core/model/finding';
import type { Analysis } from '../core/run/analysis';
import { siteFindings } from '../core/run/deleted';
import type { Pages } from '../core/run/pages';
import { findingsOf } from '../core/run/status';
import { sortFindings } from './output';
import { analyseAll } from './site';

export interface Status {
  analyses: Analysis[];
  findings: Finding[];
  totals: Record<'total' | 'decided' | 'written' | 'checked', number>;
}

export async function readStatus(pages: Pages): Promise<Status> {
  const byId = await analyseAll(pages);
  const analyses = [...byId.values()];
  const findings = sortFindings([...siteFindings(pages.site), ...findingsOf(byId)]);
  const all = analyses.map(({ summary }) => summary).filter(({ kind }) => kind === 'page');
  const totals = {
    total: all.length,
    decided: all.filter(({ state }) => state === 'decided').length,
    written: all.filter(({ written }) => written).length,
    checked: all.filter(({ checked }) => checked).length,
  };
  return { analyses, findings, totals };
}
