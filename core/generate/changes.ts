// The changes that turn a file as it stands into the generated one.
import { posix } from 'node:path';
import { diffArrays } from 'diff';
import { counter } from '../base/lists';
import { isMarkdownFile } from '../base/paths';
import type { Change, Edit, RuleInfo } from '../model/change';
import { toEditorText } from '../model/editor-text';
import { fingerprint } from '../model/hash';
import { MODEL_RULE } from '../model/model-rule';
import { lineEdits } from '../model/text-diff';
import type { WantedFile } from './index';
import { MODEL_REGION } from './regions';
import { sectionsOf, type Section } from './sections';

const RULES = {
  'generated-new': { title: 'New text', description: 'Adds a section or a file that comes from the code.' },
  'generated-update': { title: 'Updated text', description: 'Brings generated text in line with the code.' },
  'generated-removal': { title: 'Removed text', description: 'Removes generated text whose code is gone.' },
  'generated-replacement': { title: 'Replaced file', description: 'Replaces a file that Galley did not generate.' },
  'generated-marker': { title: 'Region marker', description: 'Marks where generated text starts and ends.' },
};
type Rule = keyof typeof RULES;

export const GENERATED_RULES: RuleInfo[] = [
  ...Object.entries(RULES).map(([id, words]) => ({ id, ...words })),
  MODEL_RULE,
];

/** The id leaves out the proposed text, so a rejection holds for as long as the text that it kept stands. */
function change(source: string, rule: Rule, summary: string, key: string, edit: Edit): Change {
  const replaced = toEditorText(source.slice(edit.start, edit.end));
  return {
    id: `${fingerprint(`${rule}\0${key}`).slice(0, 12)}-${fingerprint(replaced).slice(0, 8)}`,
    stage: 'migration',
    rule,
    summary,
    edits: [edit],
    risk: rule === 'generated-removal' || rule === 'generated-replacement' ? 'review' : 'safe',
  };
}

function editChange(source: string, name: string, key: string, edit: Edit): Change {
  if (edit.start === edit.end) return change(source, 'generated-new', `Add ${name}`, key, edit);
  if (edit.text === '') return change(source, 'generated-removal', `Remove ${name}`, key, edit);
  return change(source, 'generated-update', `Update ${name}`, key, edit);
}

/** A section's key starts with the marker of its region. */
function labelled(change: Change, key: string, labels: WantedFile['labels'] = {}): Change {
  const region = /galley:begin (\S+)/.exec(key)?.[1];
  if (!region?.startsWith(MODEL_REGION) || change.rule === 'generated-removal') return change;
  const summary = `${change.summary} (${labels[region] ?? 'by a model'})`;
  return { ...change, rule: MODEL_RULE.id, risk: 'review', summary };
}

function sectionChanges(source: string, text: string, labels: WantedFile['labels']): Change[] {
  const [before, after] = [sectionsOf(source), sectionsOf(text)];
  const keysOf = (sections: Section[]): string[] => sections.map(({ key }) => key);
  const all: { change: Change; isMarker: boolean }[] = [];
  let [start, inBefore, inAfter] = [0, 0, 0];
  for (const { added, removed, count } of diffArrays(keysOf(before), keysOf(after))) {
    for (let left = count; left > 0; left--) {
      const old = added ? undefined : before[inBefore++];
      const next = removed ? undefined : after[inAfter++];
      const { key, title, isMarker } = (next ?? old) as Section;
      const edit = { start, end: start + (old?.text.length ?? 0), text: next?.text ?? '' };
      const name =
        (title && `“${title}”`) ||
        (isMarker ? 'a region marker' : key.startsWith('\0') ? 'the top of the page' : 'text');
      if (old?.text !== next?.text)
        all.push({ change: labelled(editChange(source, name, key, edit), key, labels), isMarker });
      start = edit.end;
    }
  }
  const changeIds = all.flatMap(({ change, isMarker }) => (isMarker ? [] : change.id));
  return all.map(({ change, isMarker }) =>
    isMarker && changeIds.length > 0
      ? { ...change, rule: 'generated-marker', risk: 'safe', follows: { changeIds, when: 'any' } }
      : change,
  );
}

/** A run of lines is known by the line below it, which for a doc comment is its declaration. */
function lineChanges(source: string, text: string): Change[] {
  const count = counter();
  return lineEdits(source, text).map((edit) => {
    const end = source.indexOf('\n', edit.end);
    const below = source.slice(edit.end, end < 0 ? undefined : end).trim();
    return editChange(source, below ? `the lines above ${below}` : 'lines', `${below}\0${count(below)}`, edit);
  });
}

export function changesFor(
  { path, text, cut, replacesForeign, isDeclined, isGuess, labels }: WantedFile,
  source: string,
): Change[] {
  if ((text ?? '') === source) return [];
  const name = posix.basename(path);
  const whole = { start: 0, end: source.length, text: text ?? '' };
  if (replacesForeign && source !== '') {
    const summary = `Replace ${name}, which Galley did not generate`;
    return [{ ...change(source, 'generated-replacement', summary, '', whole), needsConsent: true }];
  }
  if (text === null) return [change(source, 'generated-removal', `Delete ${name}`, '', whole)];
  const how = cut ?? (isMarkdownFile(path) ? 'sections' : 'whole');
  if (how === 'whole') return [editChange(source, name, '', whole)];
  const changes = how === 'lines' ? lineChanges(source, text) : sectionChanges(source, text, labels);
  if (isGuess) for (const each of changes) each.risk = 'review';
  // Under the id of its first part, which was rejected, so that a new symbol does not bring a piece of it back.
  const first = isDeclined && source === '' && changes.find(({ follows }) => !follows);
  return first ? [{ ...first, summary: `Add ${name}`, edits: [whole], ...(labels && { risk: 'review' }) }] : changes;
}
