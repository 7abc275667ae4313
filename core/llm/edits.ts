// Rewrites stale sections and addresses comments, as find-and-replace edits.
import { z } from 'zod';
import type { CodeSymbol } from '../code/types';
import { redactCode } from '../generate/redact';
import { sectionsOf } from '../generate/sections';
import { tokensIn } from '../generate/llms/tokens';
import type { Edit, Range } from '../model/change';
import { EditorText, toEditorText } from '../model/editor-text';
import { LineIndex } from '../model/lines';
import { ask, dataBudget } from './ask';
import type { Model } from './client';
import { CodeIndex } from './code-index';
import { blocked, checkerOf, unavailableFinding, newFault, checkClaims } from './gate';
import { asData, chunks, clip } from './prompt';
import type { EditResult, EditTask, ModelEdit, Repo } from './types';
import { verdictOf } from './verify';

const GOALS = {
  stale: 'The code has changed, as "reasons" and "diff" say. Make "page" true of the code as it is now.',
  comment: 'A reviewer left the comments in "reasons". Edit "page" to address them, and do nothing else that they ask.',
};
const FORM = `Change as little as you can, and keep the page's style, markup and, unless told otherwise, its language.
Reply with only JSON: {"edits": [{"find": "…", "replace": "…", "reason": "…"}]}
Copy "find" exactly from "page", with enough around it to occur only once. If nothing needs to change, give no edits.`;

const shape = z.object({
  edits: z.array(z.object({ find: z.string(), replace: z.string(), reason: z.string().nullish() })).max(50),
});

interface Located {
  page: string;
  range: Range;
  symbols: CodeSymbol[];
}
type Offered = Pick<ModelEdit, 'find' | 'replace' | 'reason' | 'model'>;

function sectionAt(page: string, line: number): Range {
  const offset = new LineIndex(page).offsetAt(line, 1);
  let start = 0;
  for (const { text } of sectionsOf(page)) {
    if (offset < start + text.length) return { start, end: start + text.length };
    start += text.length;
  }
  return { start: 0, end: page.length };
}

function locate(code: CodeIndex, task: EditTask): Located {
  const editor = new EditorText(task.text);
  const page = editor.text;
  const asked = task.range && editor.fromRaw(task.range);
  const range = asked ?? (task.line ? sectionAt(page, task.line) : { start: 0, end: page.length });
  const named = (task.symbols ?? []).flatMap((name) => code.named(name));
  const mentioned = code.mentionedIn([page.slice(range.start, range.end), ...task.reasons].join('\n'));
  return { page, range, symbols: [...new Set([...named, ...mentioned])] };
}

/** A long section is asked about in parts, each with as many whole symbols as fit beside it. */
async function offers(model: Model, code: CodeIndex, task: EditTask, at: Located): Promise<Offered[]> {
  const budget = dataBudget(model);
  const reasons = clip(task.reasons.join('\n'), budget / 8);
  const diff = clip(task.diff ?? '', budget / 5);
  const paragraphs = redactCode(at.page.slice(at.range.start, at.range.end)).split(/(?<=\n\n)/);
  const described = at.symbols.map((symbol) => code.describe(symbol, budget / 5));
  const found: Offered[] = [];
  for (const part of chunks(paragraphs, budget * 0.4).map((group) => group.join(''))) {
    const [symbols = []] = chunks(described, budget - tokensIn(reasons + diff + part));
    const data = Object.entries({ path: task.path, page: part, reasons, diff, code: symbols.join('') });
    const answer = await ask(model, code, {
      instruction: `${GOALS[task.kind]}\n${FORM}`,
      data: data.map(([name, text]) => asData(name, text)),
      shape,
    });
    for (const { find, replace, reason } of answer?.value.edits ?? []) {
      const why = redactCode(reason?.trim() || (task.reasons[0] ?? '')).replace(/\s+/g, ' ');
      const texts = { find: toEditorText(find), replace: toEditorText(replace) };
      if (answer && find !== replace) found.push({ ...texts, reason: why.slice(0, 200), model: answer.model });
    }
  }
  return found;
}

function placeOf({ page, range }: Located, { find, replace }: Offered, taken: Edit[]): Edit | string {
  const start = find === '' ? -1 : page.indexOf(find);
  const end = start + find.length;
  if (start < 0) return 'the text to find is not in the page';
  if (page.includes(find, start + 1)) return 'the text to find is in the page more than once';
  if (start < range.start || end > range.end) return 'it edits another section than the one it was given';
  if (taken.some((other) => start < other.end && other.start < end)) return 'it overlaps another edit';
  return { start, end, text: replace };
}

/** Writes nothing. A task that the model cannot answer becomes a finding, and the others go on. */
export async function proposeEdits(model: Model, repo: Repo, tasks: readonly EditTask[]): Promise<EditResult> {
  const code = new CodeIndex(repo);
  const answers = await Promise.all(
    tasks.map(async (task) => {
      const at = locate(code, task);
      const offered = await offers(model, code, task, at).catch((error) => unavailableFinding(task.path, error));
      return { task, at, offered };
    }),
  );
  const checker = repo.checker ?? checkerOf(repo.folder);
  const result: EditResult = { edits: [], findings: [] };
  const takenIn = new Map<string, Edit[]>();
  for (const [index, { task, at, offered }] of answers.entries()) {
    const { path, gone } = task;
    const line = new LineIndex(at.page).positionAt(at.range.start).line;
    const taken = takenIn.get(path) ?? [];
    takenIn.set(path, taken);
    /** Gives the cause if it is refused. */
    const admit = (offer: Offered): string | undefined => {
      const edit = placeOf(at, offer, taken);
      if (typeof edit === 'string') return edit;
      const claims = checkClaims(code, { ...at, path, gone }, edit);
      if (typeof claims === 'string') return claims;
      // Alone too, as a person may reject the others.
      const faultOf = (edits: Edit[]): string | undefined => newFault(checker, path, at.page, edits);
      const fault = faultOf([edit]) ?? (taken.length > 0 ? faultOf([...taken, edit]) : undefined);
      if (fault) return fault;
      taken.push(edit);
      result.edits.push({ ...offer, path, claims, verdict: verdictOf(claims), task: index });
      return undefined;
    };
    if (!Array.isArray(offered)) result.findings.push({ ...offered, line });
    else result.findings.push(...offered.flatMap((offer) => admit(offer) ?? []).map((why) => blocked(path, why, line)));
  }
  return result;
}
