// Edits that a tool has proposed. They are changes in a review, for a person to decide.
import { posix } from 'node:path';
import { z } from 'zod';
import { Folder } from '../files/folder';
import { staysInside, writeInside } from '../files/write';
import type { Change, Edit, RuleInfo } from '../model/change';
import { EditorText, toEditorText } from '../model/editor-text';
import { UserError } from '../model/errors';
import { findingOn, type Finding } from '../model/finding';
import { fingerprint } from '../model/hash';
import { MODEL_RULE } from '../model/model-rule';
import type { Proposal } from '../model/proposal';
import { STATE_FOLDER } from './state-store';

export const SUGGESTIONS_FOLDER = `${STATE_FOLDER}/suggestions`;
const SUGGESTION_RULE: RuleInfo = {
  id: 'suggestion',
  title: 'Suggested edit',
  description: 'An edit that an MCP client proposed. Its page is not written until a person decides it.',
};
export const SUGGESTION_RULES = [SUGGESTION_RULE, MODEL_RULE];

const stored = z.object({
  version: z.literal(1),
  path: z.string(),
  find: z.string().min(1),
  replace: z.string(),
  reason: z.string(),
  author: z.string().optional(),
  /** Set on a model's edit: how it stood up against the code. */
  verdict: z.enum(['EVIDENCED', 'UNVERIFIED']).optional(),
});

export type SuggestedEdit = Omit<z.output<typeof stored>, 'version'>;
export interface Suggestion extends SuggestedEdit {
  id: string;
}

export const suggestionFile = (id: string): string => `${SUGGESTIONS_FOLDER}/${id}.json`;
export const changeIdOf = ({ id }: Suggestion): string => `${id}-s`;
export const ruleOf = ({ verdict }: Suggestion): RuleInfo => (verdict ? MODEL_RULE : SUGGESTION_RULE);
export const isSuggested = ({ rule }: Pick<Change, 'rule'>): boolean => SUGGESTION_RULES.some(({ id }) => id === rule);

export function summaryOf({ reason, author, verdict }: Suggestion): string {
  return `${verdict ? `${verdict}: ` : ''}${reason}${author ? ` (suggested by ${author})` : ''}`;
}

export function onlyPlace(text: string, find: string): number | undefined {
  const start = text.indexOf(find);
  return start >= 0 && !text.includes(find, start + 1) ? start : undefined;
}

/** Suggesting the same edit again changes nothing, so a rejection holds. */
export function storeSuggestion(
  root: string,
  { path, find, replace, reason, author, verdict }: SuggestedEdit,
): Suggestion {
  const id = fingerprint(JSON.stringify([path, find, replace])).slice(0, 12);
  const suggestion = { path, find, replace, reason, author, verdict };
  writeInside(root, suggestionFile(id), `${JSON.stringify({ version: 1, ...suggestion }, null, 2)}\n`);
  return { id, ...suggestion };
}

/** Refuses an edit that does not fit the page on disk. */
export function addSuggestion(root: string, edit: SuggestedEdit): Suggestion {
  const path = posix.normalize(edit.path);
  const [find, replace] = [toEditorText(edit.find), toEditorText(edit.replace)];
  if (!staysInside(path) || !/\.mdx?$/i.test(path))
    throw new UserError(`${edit.path} is not a Markdown page inside the opened folder.`);
  const text = toEditorText(new Folder(root).readText(path));
  if (find === '' || !text.includes(find)) throw new UserError(`The text to find is not in ${path}.`);
  if (onlyPlace(text, find) === undefined)
    throw new UserError(`The text to find is in ${path} more than once. Give more of what surrounds it.`);
  if (find === replace) throw new UserError('The replacement is the same as the text to find.');
  return storeSuggestion(root, { ...edit, path, find, replace });
}

/** `onDamaged` is told of each file that cannot be understood. */
export function readSuggestions(root: string, onDamaged?: (finding: Finding) => void): Suggestion[] {
  const folder = new Folder(root);
  const files = folder.walk(SUGGESTIONS_FOLDER).filter((file) => file.endsWith('.json'));
  return files.flatMap((file) => {
    try {
      const { version, ...edit } = stored.parse(JSON.parse(toEditorText(folder.readText(file))));
      return { id: posix.basename(file, '.json'), ...edit };
    } catch {
      onDamaged?.(findingOn(file, 'suggestion-damaged', 'warning', 'This is not a suggestion. Mend it or delete it.'));
      return [];
    }
  });
}

/** The text to find is still there after an edit that only adds to it. */
export const isMade = (text: string, { find, replace }: Suggestion): boolean =>
  text.includes(replace) && (replace.includes(find) || !text.includes(find));

export function withSuggestions(proposal: Proposal, suggestions: readonly Suggestion[]): Proposal {
  const own = suggestions.filter(({ path }) => path === proposal.sourcePath);
  if (own.length === 0) return proposal;
  const page = new EditorText(proposal.source);
  const [changes, findings]: [Change[], Finding[]] = [[...proposal.changes], [...proposal.findings]];
  const isFree = ({ start, end }: Edit): boolean =>
    changes.every(({ edits }) => edits.every((other) => end <= other.start || other.end <= start));
  for (const suggestion of own.filter((each) => !isMade(page.text, each))) {
    const { id, path, find, replace, reason, verdict } = suggestion;
    const start = onlyPlace(page.text, find);
    const edit = start === undefined ? start : page.editToRaw({ start, end: start + find.length, text: replace });
    if (edit && isFree(edit)) {
      changes.push({
        id: changeIdOf(suggestion),
        stage: 'migration',
        rule: ruleOf(suggestion).id,
        summary: summaryOf(suggestion),
        edits: [edit],
        risk: 'review',
        needsConsent: true,
      });
    } else if (!verdict) {
      // A model's edit may address the output, where it is offered instead.
      const cause = edit ? 'overlaps another' : 'no longer fits the page';
      const message = `The suggestion “${reason}” ${cause}. Delete ${suggestionFile(id)} to dismiss it.`;
      findings.push(findingOn(path, 'suggestion-stale', 'info', message));
    }
  }
  changes.sort((a, b) => (a.edits[0]?.start ?? 0) - (b.edits[0]?.start ?? 0));
  return { ...proposal, changes, findings };
}
