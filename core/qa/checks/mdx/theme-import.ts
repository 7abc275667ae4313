import type { Document } from '../../../markdown/document';
import { freeNames, spanOf } from '../../../markdown/javascript';
import { codeIn, importsIn } from '../../../markdown/page-code';
import { removal } from '../../../rules/layout';
import type { Check } from '../../types';
import { fixOf } from '../fixes';

export const DOCUSAURUS_MODULE = /^@(theme(-original|-init)?|docusaurus|site|generated)\//;

export const themeImport: Check = {
  id: 'mdx-theme-import',
  title: 'Docusaurus import',
  severity: 'error',
  help: {
    text: 'Imports from `@theme`, `@docusaurus` and `@site` do not resolve on Mintlify. Removing one is safe when the page does not use it, or when it is for tabs.',
    examples: [{ bad: "import Tabs from '@theme/Tabs';\n\nPick a system.\n", good: 'Pick a system.\n' }],
  },
  run(page, report) {
    const { document, platform } = page;
    if (!platform.syntax) return;
    const statements = importsIn(document).filter(({ source }) => DOCUSAURUS_MODULE.test(source.value));
    if (statements.length === 0) return;
    const used = usedNames(document);
    for (const statement of statements) {
      const range = spanOf(statement);
      const source = statement.source.value;
      const isNeeded =
        statement.specifiers.some(({ local }) => used.has(local.name)) && !/^@theme\/Tab(s|Item)$/.test(source);
      const fix = fixOf(page, 'Remove the import', [removal(document, range)], isNeeded ? 'review' : 'safe');
      const advice = source.startsWith('@site/')
        ? 'Import a file from /snippets instead'
        : 'Remove it, and use a built-in component';
      report({ ...range, message: `${platform.label} cannot import ${source}. ${advice}.`, fix });
    }
  },
};

function usedNames(document: Document): Set<string> {
  const code = codeIn(document).filter(({ type }) => type !== 'ImportDeclaration');
  return new Set([...document.tags.map(({ name }) => name.split('.')[0] ?? ''), ...code.flatMap(freeNames)]);
}
