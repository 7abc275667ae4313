import type { ImportDeclaration } from '@babel/types';
import { isMarkdownFile } from '../../base/paths';
import { spanOf } from '../../markdown/javascript';
import { lineEnd, nextLineStart } from '../../model/lines';
import { insertion, removal } from '../../rules/layout';
import type { Page } from '../../rules/page';
import type { MdxRule } from '../context';
import type { Scope } from '../scope';

/** Imports from Docusaurus whose every use some rule rewrites. */
const UNDERSTOOD = /^@docusaurus\/(Link|useBaseUrl|Head|Translate|theme-common)$/;

export const imports: MdxRule = {
  id: 'import',
  title: 'Import',
  description: 'Removes an import that the target cannot resolve, once nothing on the page uses it.',
  apply(page, { scope }) {
    const { text, document } = page;
    for (const script of document.scripts) {
      for (const statement of script.statements)
        if (statement.type === 'ImportDeclaration') proposeRemoval(page, scope, statement);
      const next = nextLineStart(text, script.end);
      const line = text.slice(next, lineEnd(text, next));
      if (line.trim() === '' || /^(import|export) /.test(line)) continue;
      if (page.isTaken(script.end - 1) || page.isTaken(next)) continue;
      page.propose({ summary: 'Put a blank line after the import', edits: [insertion(next, '\n')], construct: script });
    }
  },
};

function proposeRemoval(page: Page, scope: Scope, statement: ImportDeclaration): void {
  const range = spanOf(statement);
  const source = statement.source.value;
  const names = statement.specifiers.map(({ local }) => local.name);
  const file = scope.modules.resolve(source, page.path);
  if (scope.isTargetImport({ source, file }) || page.isTaken(spanOf(statement.source).start + 1)) return;
  const isAlreadyRight = source.startsWith('/snippets/') && page.places.snippet(file ?? source)?.path === source;
  if (isAlreadyRight) return;

  const users = [...new Set(names.flatMap((name) => scope.replacersOf(name)))];
  // With its import gone, such a tag is the target's component of the same name, which may not be the same thing.
  const takenOver = [...page.elements()].find(({ name }) => names.includes(name) && !source.startsWith('@theme/'));
  const removed = page.propose({
    summary: takenOver
      ? `Use ${page.target.label}'s own <${takenOver.name}>, not ${source}`
      : `Remove the import of ${source}`,
    edits: [removal(page.document, range)],
    risk: takenOver ? 'review' : 'safe',
    ...(users.length > 0 && !takenOver && { follows: { users, when: 'all' } }),
  });
  if (!removed) return;
  if (isMarkdownFile(source) && !file) {
    page.flag(range, `${source} does not exist in the opened folder, so what it showed is missing.`, 'error');
  } else if (source.startsWith('@docusaurus/') && !UNDERSTOOD.test(source)) {
    page.flag(range, `${source} is part of Docusaurus, and ${page.target.label} has nothing like it. Its import goes.`);
  }
}
