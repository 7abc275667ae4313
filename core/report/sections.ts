import { groupBy } from '../base/lists';
import { counted } from '../base/words';
import type { Finding, Severity } from '../model/finding';
import type { PageState, PageSummary } from '../model/views';
import { BLOCKERS } from '../run/status';
import type { ReportData } from './data';
import { markup, type Markup } from './html';

/** A longer list stays folded on paper, unless the reader has opened it. */
const PRINTED_ROWS = 100;
const SEVERITIES: Severity[] = ['error', 'warning', 'info'];
const SEVERITY_LABELS = { error: '✕ Error', warning: '▲ Warning', info: 'Note' };
const STATE_LABELS: Record<PageState, string> = {
  analysing: 'Not read',
  undecided: 'Undecided',
  decided: '✓ Decided',
  conflict: '✕ Conflict',
  failed: '✕ Failed',
  kept: 'By hand',
};

const figure = (amount: number): string => amount.toLocaleString('en');
const none = (text: string): Markup => markup`<p class="muted">${text}</p>`;
const pagesOf = ({ files }: ReportData): PageSummary[] => files.filter(({ kind }) => kind === 'page');
const isDone = ({ state }: PageSummary): boolean => state === 'decided' || state === 'kept';

/** Messages quote code in backticks. */
const message = (text: string): Markup[] =>
  text.split(/`([^`]+)`/).map((part, at) => (at % 2 ? markup`<code>${part}</code>` : markup`${part}`));

function fold(title: Markup, rows: number, body: Markup, open = false): Markup {
  return markup`<details${rows > PRINTED_ROWS && markup` class="long"`}${open && ' open'}><summary>${title}</summary>${body}</details>\n`;
}

function table(headings: string[], rows: (Markup | Markup[] | string | number)[][]): Markup {
  const body = rows.map((cells) => markup`<tr>${cells.map((cell) => markup`<td>${cell}</td>`)}</tr>\n`);
  return markup`<table><thead><tr>${headings.map((text) => markup`<th>${text}</th>`)}</tr></thead><tbody>${body}</tbody></table>`;
}

function card(label: string, done: number, total: number, note?: string): Markup {
  const share = Math.floor((100 * done) / Math.max(total, 1));
  return markup`<div class="card"><p>${label}</p><p><b>${figure(done)}</b> <span class="muted">of ${figure(total)}${note}</span></p><div class="bar"><div style="width:${share}%"></div></div></div>`;
}

export function progress(data: ReportData): Markup {
  const pages = pagesOf(data);
  const share = (label: string, test: (page: PageSummary) => unknown): Markup =>
    card(label, pages.filter(test).length, pages.length);
  const sum = (key: 'changes' | 'pending'): number => data.files.reduce((all, { counts }) => all + counts[key], 0);
  return markup`<div class="cards">${[
    share('Pages decided', isDone),
    card('Changes decided', sum('changes') - sum('pending'), sum('changes')),
    share('Pages written', ({ written }) => written),
    data.migration && share('Manually checked', ({ checked }) => checked),
  ]}</div>`;
}

export function proofs(data: ReportData): Markup {
  if (!data.migration) return none('A folder that is checked in place has no proofs.');
  const pages = pagesOf(data);
  const proof = (label: string, name: 'content' | 'addresses'): Markup => {
    const having = (state: string): number => pages.filter((page) => page.proofs[name] === state).length;
    const unknown = having('unknown') > 0 ? `, ${figure(having('unknown'))} not proved` : '';
    return card(label, having('passed'), pages.length, ` pages pass, ${figure(having('failed'))} fail${unknown}`);
  };
  return markup`<div class="cards">${proof('Content: every word, link and image is kept', 'content')}${proof('Addresses: every old URL and heading anchor resolves', 'addresses')}</div>`;
}

/** Each cause that has any files, with their paths. */
export function blockersOf({ files, siteErrors }: ReportData): [cause: string, paths: string[]][] {
  const causes = BLOCKERS.map(([, label, test]): [string, string[]] => [
    label,
    files.filter(test).map(({ sourcePath }) => sourcePath),
  ]);
  causes.unshift(['Have errors that concern the whole site', siteErrors]);
  return causes.filter(([, paths]) => paths.length > 0);
}

export function blockers(data: ReportData): Markup {
  const folds = blockersOf(data).map(([cause, paths]) => {
    const list = markup`<ul>${paths.map((path) => markup`<li><code>${path}</code></li>`)}</ul>`;
    return fold(markup`<b>${cause}</b> · ${counted(paths.length, 'file')}`, paths.length, list);
  });
  return folds.length > 0 ? markup`${folds}` : none('Nothing.');
}

export function findings({ findings: all }: ReportData): Markup {
  const row = ({ file, line, message: text, usedBy }: Finding): Markup[] => [
    markup`<code>${file}:${line}</code>`,
    markup`${message(text)}${usedBy && ` Shown on ${counted(usedBy.length, 'page')}.`}`,
  ];
  const folds = SEVERITIES.flatMap((severity) =>
    [...groupBy(all, (finding) => (finding.severity === severity ? finding.rule : undefined))]
      .sort(([, a], [, b]) => b.length - a.length)
      .map(([rule, found]) => {
        const files = new Set(found.map(({ file }) => file)).size;
        const title = markup`<b class="${severity}">${SEVERITY_LABELS[severity]}</b> <code>${rule}</code> · ${figure(found.length)} in ${counted(files, 'file')}`;
        const isShown = severity === 'error' && found.length <= 10;
        return fold(title, found.length, table(['Where', 'What'], found.map(row)), isShown);
      }),
  );
  return folds.length > 0 ? markup`${folds}` : none('No open findings.');
}

export function comments({ comments: pages, resolvedComments }: ReportData): Markup {
  const total = pages.reduce((sum, { open }) => sum + open.length, 0);
  const folds = pages.map(({ path, open }) => {
    const rows = open.map(({ line, outdated, text, quote }) => [
      line === undefined ? (outdated ? 'Outdated' : 'The page') : `Line ${line}`,
      markup`<p class="said">${text}</p>${quote && markup`<code class="muted">${quote}</code>`}`,
    ]);
    const title = markup`<code>${path}</code> · ${counted(open.length, 'comment')}`;
    return fold(title, open.length, table(['About', 'Comment'], rows), total <= PRINTED_ROWS);
  });
  return markup`${none(`${figure(total)} open, ${figure(resolvedComments)} resolved.`)}<div class="comments">${folds}</div>`;
}

export function folders(data: ReportData): Markup {
  const all = pagesOf(data);
  const folderOf = ({ sourcePath }: PageSummary): string => sourcePath.split('/').slice(0, -1).slice(0, 2).join('/');
  const row = ({ sourcePath, state, counts, checked }: PageSummary): (Markup | string | number)[] => [
    markup`<code>${sourcePath}</code>`,
    STATE_LABELS[state],
    counts.pending,
    counts.errors,
    counts.warnings,
    checked ? '✓ Yes' : 'No',
  ];
  return markup`${[...groupBy(all, folderOf)].map(([folder, pages]) =>
    fold(
      markup`<code>${folder || '.'}/</code> · ${figure(pages.filter(isDone).length)} of ${counted(pages.length, 'page')} decided`,
      all.length,
      table(['Page', 'State', 'Pending', 'Errors', 'Warnings', 'Checked'], pages.map(row)),
    ),
  )}`;
}
