// Hand edits are stored by their text and surroundings, in editor text, so that they outlast edits of the source.
import { anchorAt, locate } from '../model/anchor';
import { byPosition, type Applied } from '../model/apply';
import { overlaps, type Change, type Decision, type Edit, type Range } from '../model/change';
import { EditorText, toEditorText, withLineEnding } from '../model/editor-text';
import { manualId, type Draft } from '../model/fold';
import { lineEnd, lineStart } from '../model/lines';
import type { HandEdit } from '../state/page-state';
import { isClash, joinRegions, mergeLines, type Region } from './merge';

/** So much text on each side shows that the source has taken an edit over. */
const ADOPTION_CONTEXT = 20;

/** A hand edit that no longer fits the source. */
export interface Stranded {
  edit: HandEdit;
  /** Set when its change is still there, and now proposes something that clashes with it. */
  clash?: { changeId: string; part: number; texts: string[]; regions: Region[] };
}

export interface PlacedHandEdits {
  decisions: Record<string, Decision>;
  manual: Edit[];
  stranded: Stranded[];
}

export function storeHandEdits(draft: Draft, { output, placed }: Applied): HandEdit[] {
  const source = new EditorText(draft.source);
  const changes = new Map(draft.changes.map((change) => [change.id, change]));
  const manual = new Set(draft.manual.map(manualId));
  return placed.flatMap(({ changeId, editIndex: part, source: range, output: { start, end } }): HandEdit[] => {
    const change = changes.get(changeId);
    if (!manual.has(changeId) && draft.decisions[changeId]?.state !== 'edited') return [];
    const text = output.slice(start, end);
    const proposed = change?.edits[part]?.text ?? '';
    if (change && !change.follows && text === proposed) return [];
    const at = anchorAt(source.text, source.fromRaw(range));
    const around: [string, string] = [
      output.slice(lineStart(output, start), start),
      output.slice(end, lineEnd(output, end)),
    ];
    return [
      {
        at,
        text,
        around,
        ...(change && { change: { id: change.id, rule: change.rule, sole: change.uniqueOnPage, part, proposed } }),
      },
    ];
  });
}

/** A change's id is a hash of its construct, a dash, and a hash of its surroundings. */
export const constructOf = (changeId: string): string => changeId.split('-')[0] ?? changeId;

function isAdopted(source: string, { at, text }: HandEdit): boolean {
  const whole = `\n${source}\n`;
  const holds = (middle: string, reach: number): boolean =>
    whole.includes(at.before.slice(-reach) + middle + at.after.slice(0, reach));
  return !holds(at.text, Infinity) && holds(toEditorText(text), ADOPTION_CONTEXT);
}

/** Where the source has one kind of line end, gives it to a text that was typed when it had another. */
function lineEndsOf(source: string): (text: string) => string {
  const [crlf, lf] = [source.includes('\r\n'), /(?<!\r)\n/.test(source)];
  return (text) => (crlf === lf ? text : withLineEnding(text, crlf ? '\r\n' : '\n'));
}

function partFor(edit: HandEdit, source: EditorText, changes: readonly Change[], found?: Range): [Change, number] | [] {
  if (!edit.change) return [];
  const { id, rule, sole, part } = edit.change;
  const same = changes.find(
    (change) => change.id === id || (sole && change.uniqueOnPage && constructOf(change.id) === constructOf(id)),
  );
  const range = same?.edits[part] && source.fromRaw(same.edits[part]);
  if (same && range && source.text.slice(range.start, range.end) === edit.at.text) return [same, part];
  const [only, other] = changes.flatMap((change): [Change, number][] => {
    const index = change.edits.findIndex(
      (at) => found && change.rule === rule && byPosition(source.fromRaw(at), found) === 0,
    );
    return index < 0 ? [] : [[change, index]];
  });
  return only && !other ? only : [];
}

export function placeHandEdits(raw: string, changes: readonly Change[], edits: readonly HandEdit[]): PlacedHandEdits {
  const result: PlacedHandEdits = { decisions: {}, manual: [], stranded: [] };
  if (edits.length === 0) return result;
  const source = new EditorText(raw);
  const adapt = lineEndsOf(raw);
  const taken: Range[] = changes.flatMap((change) => change.edits);
  const editedParts = new Set<string>();
  for (const edit of edits) {
    const found = locate(source.text, edit.at);
    const [change, part = 0] = partFor(edit, source, changes, found);
    if (change && !editedParts.has(`${part} ${change.id}`)) {
      const earlier = result.decisions[change.id];
      const texts = earlier?.state === 'edited' ? earlier.texts : change.edits.map(({ text }) => text);
      const merged = mergeLines(adapt(edit.change?.proposed ?? ''), adapt(edit.text), adapt(texts[part] ?? ''));
      if (merged.some(isClash))
        result.stranded.push({ edit, clash: { changeId: change.id, part, texts, regions: merged } });
      else {
        result.decisions[change.id] = { state: 'edited', texts: texts.with(part, joinRegions(merged, 'mine')) };
        editedParts.add(`${part} ${change.id}`);
      }
    } else if (!isAdopted(source.text, edit)) {
      // Text that a change inserted means nothing without that change.
      const range = found && !(edit.change && edit.at.text === '') ? source.toRaw(found) : undefined;
      const isFree = (at: Range): boolean =>
        !taken.some((other) => overlaps(at, other)) && result.manual.every((other) => byPosition(other, at) !== 0);
      if (range && isFree(range)) {
        result.manual.push({ ...range, text: adapt(edit.text) });
        taken.push(range);
      } else result.stranded.push({ edit });
    }
  }
  result.manual.sort(byPosition);
  return result;
}
