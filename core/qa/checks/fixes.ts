import { oneLine } from '../../base/words';
import type { Document } from '../../markdown/document';
import type { Edit, Risk } from '../../model/change';
import type { Fix } from '../../model/finding';
import { lineEnding } from '../../model/lines';
import { joinAdjacent } from '../../rules/change-list';
import type { PageEditor } from '../../rules/page';
import type { CheckedPage } from '../types';

/** A fix whose new lines end as the page's do. */
export function fixOf({ text }: { text: string }, summary: string, edits: Edit[], risk: Risk): Fix {
  const written = joinAdjacent(edits)
    .map((edit) => ({ start: edit.start, end: edit.end, text: edit.text.replace(/\r?\n/g, lineEnding(text)) }))
    .filter((edit) => edit.text !== text.slice(edit.start, edit.end));
  return { summary, edits: written, risk };
}

/** What a migration rule proposes for one construct, as a fix. Only a platform that Galley writes has one. */
export function fixByRule(
  page: CheckedPage,
  rewrite: (editor: PageEditor) => unknown,
  document: Document = page.document,
): Fix | undefined {
  const target = page.platform.syntax;
  if (!target) return undefined;
  let fix: Fix | undefined;
  rewrite({
    document,
    text: page.text,
    target,
    propose: ({ summary, edits, risk = 'safe' }) => void (fix = fixOf(page, summary, edits, risk)),
    flag: () => undefined,
    claim: () => undefined,
  });
  return fix;
}

const MAX_QUOTED = 60;

/** Text from the page, short enough for a message. It is cut between words, so that masking still finds a secret. */
export function quoted(text: string): string {
  const line = oneLine(text);
  return line.length <= MAX_QUOTED ? line : `${line.slice(0, Math.max(0, line.lastIndexOf(' ', MAX_QUOTED)))}…`;
}
