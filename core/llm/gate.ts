// What a model's text must pass before a person sees it, and how it is labelled.
import { lazy } from '../base/lazy';
import type { Folder } from '../files/folder';
import { ifParsable, ParseError, parseMdx } from '../markdown/parse';
import { splice } from '../model/apply';
import type { Edit } from '../model/change';
import { findingOn, type Finding } from '../model/finding';
import { folderChecker } from '../platforms/checkers';
import { Checker, folderFiles } from '../qa';
import { markdownSite } from '../qa/sites/markdown';
import { Unavailable } from './client';
import type { CodeIndex } from './code-index';
import type { Claim, ModelEdit, PageCheck } from './types';
import { claimsOf, type Subject } from './verify';

const RESERVED = /\[REDACTED\]|galley[:-][a-z-]+|@(?:end-?)?manual\b/g;

/** The claims of new text, or why it is refused. */
export function checkClaims(code: CodeIndex, subject: Subject, edit: Edit): Claim[] | string {
  const reserved = (text: string): string => String(text.match(RESERVED));
  if (reserved(edit.text) !== reserved(subject.page.slice(edit.start, edit.end)))
    return 'it changes a marker of Galley, or a masked secret';
  try {
    const claims = claimsOf(code, subject, edit);
    const wrong = claims.filter(({ verdict }) => verdict === 'MISMATCH');
    return wrong.length > 0 ? `MISMATCH: ${wrong.map(({ text, note }) => `${text} (${note})`).join(', ')}` : claims;
  } catch (error) {
    if (error instanceof ParseError) return error.message;
    throw error;
  }
}

/** A page that is no part of the folder's site, such as its README, is checked as plain Markdown. */
export function checkerOf(folder: Folder): PageCheck {
  const site = lazy(() => folderChecker(folder));
  const pages = lazy(() => new Set(site().site.documents()));
  const plain = lazy(() => new Checker(folderFiles(folder), (seen) => markdownSite(folder, seen)));
  return { checkText: (path, ...rest) => (pages().has(path) ? site() : plain()).checkText(path, ...rest) };
}

/** Plain Markdown's checks do not compile a page. */
const mdxFaults = (path: string, text: string): string[] =>
  path.endsWith('.mdx') && !ifParsable(() => parseMdx(text)) ? ['it is not valid MDX'] : [];

/** The first error or warning that the edits bring to the page. */
export function newFault(checker: PageCheck, path: string, page: string, edits: Edit[]): string | undefined {
  const faultsOf = (text: string): string[] =>
    checker
      .checkText(path, text, { namesUsers: false })
      .filter(({ severity }) => severity !== 'info')
      .map(({ rule, message }) => `it fails the check ${rule}: ${message.replace(/\.$/, '')}`)
      .concat(mdxFaults(path, text));
  const unplaced = (fault: string): string => fault.replace(/\bline \d+/gi, '');
  const known = faultsOf(page).map(unplaced);
  const ordered = edits.toSorted((a, b) => a.start - b.start);
  return faultsOf(splice(page, ordered)).find((fault) => {
    const at = known.indexOf(unplaced(fault));
    return at < 0 || known.splice(at, 1).length === 0;
  });
}

export function labelOf({ model, verdict, claims }: Pick<ModelEdit, 'model' | 'verdict' | 'claims'>): string {
  const open = claims.filter((claim) => claim.verdict === 'UNVERIFIED').map(({ text }) => text);
  return `model ${model}, ${verdict}${open.length > 0 ? `: ${open.slice(0, 5).join(', ')}` : ''}`;
}

export const blocked = (path: string, cause: string, line = 1): Finding => ({
  ...findingOn(path, 'model-blocked', 'warning', `The model's text was blocked: ${cause}.`),
  line,
});

/** Turns a job that was given up into a finding. */
export function unavailableFinding(path: string, error: unknown): Finding {
  if (!(error instanceof Unavailable)) throw error;
  const message = `The model gave nothing for this page: ${error.message.replace(/\.$/, '')}.`;
  return findingOn(path, 'model-unavailable', 'warning', message);
}
