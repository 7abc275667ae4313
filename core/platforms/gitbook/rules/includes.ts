import { posix } from 'node:path';
import { capitalised } from '../../../base/words';
import { blockEdits } from '../../../rules/layout';
import { canBreakAt } from '../../../rules/position';
import type { GitbookRule } from '../context';

export const includes: GitbookRule = {
  id: 'include',
  title: 'Reusable content',
  description: 'Imports an included file as a snippet.',
  apply(page, { blocks, includedFile }) {
    const paths = new Map<string, string>();
    for (const { argument, open } of blocks('include')) {
      const file = argument && includedFile(argument);
      const snippet = file && file !== page.path && canBreakAt(page.document, open) && page.places.snippet(file);
      if (!snippet) continue;
      const words = posix.parse(file).name.match(/[A-Za-z\d]+/g) ?? [];
      const stem = `${words.map(capitalised).join('')}Snippet`.replace(/^\d+/, '');
      let name = stem;
      for (let count = 2; (paths.get(name) ?? snippet.path) !== snippet.path; count++) name = stem + count;
      paths.set(name, snippet.path);
      const edits = blockEdits(page.document, open, `<${name} />`);
      const risk = snippet.candidates.length > 0 ? 'review' : 'safe';
      const change = page.propose({ summary: `Show ${snippet.path}`, edits, risk });
      page.needImport({ name, path: snippet.path, isDefault: true }, change);
    }
  },
};
