import type { Finding } from '../model/finding';
import type { Analysis } from '../run/analysis';
import type { Site } from '../run/site';
import { reportData } from './data';
import { reportPage } from './page';

/** Inside `.galley/`, which is neither published nor taken for a page. */
const REPORT_FILE = '.galley/report.html';

/** `analyses` cover every page, and `aboutSite` are the findings that belong to none. */
export function renderReport(site: Site, analyses: readonly Analysis[], aboutSite: readonly Finding[]): string {
  return reportPage(reportData(site, analyses, aboutSite), new Date());
}

export function saveReport(site: Site, html: string): string {
  site.target.write(REPORT_FILE, html);
  return REPORT_FILE;
}
