import type { Dialect } from '../markdown/dialect';
import { readDocument, type Document } from '../markdown/document';
import { apply } from '../model/apply';
import type { Range, Risk } from '../model/change';
import { riskiest } from './address';
import type { Page } from './page';
import { PageRun } from './page-run';

export interface Nesting {
  /** Runs the source's rules on a piece of a page. */
  migrate(page: Page): void;
  headingIds(document: Document): (string | undefined)[];
}

export interface Converted {
  text: string;
  risk: Risk;
  removes: Range[];
}

/**
 * Converts Markdown that cannot be edited where it stands, because the construct at `holder` wraps it in quote marks
 * or in JSON. Its findings are reported at the holder.
 */
export function convertFragment(
  page: Page,
  nesting: Nesting,
  holder: Range,
  text: string,
  dialect: Dialect,
): Converted {
  // The blank line keeps a rule at the start from being read as frontmatter.
  const document = readDocument(`\n\n${text.replaceAll('\r\n', '\n')}\n`, dialect);
  const oldHeadingIds = nesting.headingIds(document);
  const run = new PageRun({ ...page, document, meta: undefined, navigationLabel: undefined, oldHeadingIds });
  run.page.needImport = (wanted) => void page.proposeImport(wanted);
  run.page.proposeImport = (wanted) => page.proposeImport(wanted);
  run.page.noteUnknown = (element) => page.noteUnknown(element);
  nesting.migrate(run.page);
  const changes = run.finish();
  for (const { message, severity } of run.findings) page.flag(holder, message, severity);

  const written = page.text.slice(holder.start, holder.end);
  const removes = changes
    .flatMap((change) => change.removes ?? [])
    .flatMap(({ start, end }) => document.text.slice(start, end).split('\n'))
    .flatMap((line) => {
      const spelling = [line.trim(), JSON.stringify(line.trim()).slice(1, -1)].find(
        (each) => each && written.includes(each),
      );
      if (!spelling) return [];
      const start = holder.start + written.indexOf(spelling);
      return { start, end: start + spelling.length };
    });
  const risk = riskiest(...changes.map((change) => change.risk));
  return { text: apply(document.text, changes).replace(/^\n+|\s+$/g, ''), risk, removes };
}
