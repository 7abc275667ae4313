import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EditorText } from '../../core/model/editor-text';
import { foldEdits, layOutDraft } from '../../core/model/fold';
import { restoreReview, storeReview } from '../../core/review/review';
import { unchangedProposal } from '../../core/rules/proposal';
import { emptyState, formatState, parseState } from '../../core/state/page-state';
import { idOfStateFile, stateFileOf } from '../../core/state/state-store';
import { drafts, editOf, keystrokes } from '../model/drafts';

test.each([
  ['LF', ['\n'], ''],
  ['CRLF with a byte order mark', ['\r\n'], '\uFEFF'],
  ['mixed line ends', ['\n', '\r\n'], ''],
])('whatever is typed in a page of %s comes back from its state file', (_, ends, prefix) => {
  const property = fc.property(drafts(ends, prefix), keystrokes, (start, keys) => {
    const proposal = { ...unchangedProposal('page', 'a.md', 'a.mdx', start.source), changes: [...start.changes] };
    let draft = start;
    for (const key of keys) {
      const shown = new EditorText(layOutDraft(draft).output);
      draft = foldEdits(draft, [shown.editToRaw(editOf(shown.text, key))]);
      const file = formatState(storeReview(emptyState(), { draft, reopened: new Set(), stranded: [] }));
      const restored = restoreReview(proposal, file === undefined ? emptyState() : parseState(file, 'a.md.json'));
      expect(restored.stranded).toEqual([]);
      expect(new EditorText(restored.laidOut.output).text).toBe(new EditorText(layOutDraft(draft).output).text);
      draft = restored.draft;
    }
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});

test.each(['docs/a.md', '../docs/a.md', '../../100%25/%2E%2E/a.md', 'site:docs.json'])(
  'the state of %s stays in .galley',
  (id) => {
    expect(stateFileOf(id)).toMatch(/^\.galley\//);
    expect(stateFileOf(id).split('/')).not.toContain('..');
    expect(idOfStateFile(stateFileOf(id))).toBe(id);
  },
);
