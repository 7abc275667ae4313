import { capitalised, counted } from '../base/words';
import type { Finding } from '../model/finding';
import type { Analysis } from '../run/analysis';
import type { Site } from '../run/site';
import { reportData, type ReportData } from './data';
import { markup, Markup } from './html';
import { blockers, blockersOf, comments, findings, folders, progress, proofs } from './sections';
import { STYLE } from './style';

/** Inside `.galley/`, which is neither published nor taken for a page. */
const REPORT_FILE = '.galley/report.html';

const SECTIONS: [id: string, title: string, body: (data: ReportData) => Markup][] = [
  ['progress', 'Progress', progress],
  ['proofs', 'Proofs', proofs],
  ['blockers', 'What blocks launch', blockers],
  ['findings', 'Open findings', findings],
  ['comments', 'Comments', comments],
  ['pages', 'Pages by folder', folders],
];

function verdict(data: ReportData): Markup {
  const blocking = new Set(blockersOf(data).flatMap(([, paths]) => paths));
  return blocking.size === 0
    ? markup`<p class="verdict good">✓ Nothing blocks launch.</p>`
    : markup`<p class="verdict warning">▲ Not ready to launch: ${counted(blocking.size, 'file')} to settle first.</p>`;
}

/** `analyses` cover every page, and `aboutSite` are the findings that belong to none. */
export function renderReport(site: Site, analyses: readonly Analysis[], aboutSite: readonly Finding[]): string {
  const data = reportData(site, analyses, aboutSite);
  const { siteName, migration } = data;
  const task = migration ? `${capitalised(migration.from)} to ${capitalised(migration.to)}` : 'Checked in place';
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${siteName}: review report</title>
<style>${new Markup(STYLE)}</style>
</head>
<body>
<header>
<h1>${siteName}</h1>
<p class="muted">Galley review report · ${task} · ${new Date().toISOString().slice(0, 16).replace('T', ' ')} UTC</p>
${verdict(data)}
<nav>${SECTIONS.map(([id, title]) => markup`<a href="#${id}">${title}</a>`)}</nav>
</header>
<main>
${SECTIONS.map(([id, title, body]) => markup`<section id="${id}"><h2>${title}</h2>\n${body(data)}</section>\n`)}</main>
</body>
</html>
`.source;
}

export function saveReport(site: Site, html: string): string {
  site.target.write(REPORT_FILE, html);
  return REPORT_FILE;
}
