import { posix } from 'node:path';
import type { ImportDeclaration } from '@babel/types';
import { attributeOf } from '../../../../markdown/elements';
import { spanOf } from '../../../../markdown/javascript';
import { declaredNames, importsIn } from '../../../../markdown/page-code';
import { edit, removal } from '../../../../rules/layout';
import type { Page } from '../../../../rules/page';
import { attributeRemoval, renameTags } from '../../../../rules/tag-edits';
import { proposeUnknown } from '../../../../rules/unknown';
import type { MintlifyContext, MintlifyRule } from '../context';

export const snippets: MintlifyRule = {
  id: 'snippet',
  title: 'Snippet',
  description: 'Imports a snippet from its new place, also one that was named in <Snippet file>.',
  apply(page, context) {
    for (const statement of importsIn(page.document)) proposeImport(page, context, statement);
    proposeOlderForm(page, context);
    if (!page.meta) flagPropsInFences(page);
  },
};

function proposeImport(page: Page, context: MintlifyContext, statement: ImportDeclaration): void {
  const { source, specifiers } = statement;
  if (source.value === 'react') return;
  const construct = spanOf(statement);
  const file = context.snippets.resolve(source.value, page.path);
  const path = file && page.places.snippet(file)?.path;
  if (path) {
    const edits = path === source.value ? [] : [edit(spanOf(source), JSON.stringify(path))];
    return void page.propose({ summary: `Import ${path}`, edits, construct });
  }
  page.propose({
    summary: `Remove the import of ${source.value}`,
    edits: [removal(page.document, construct)],
    risk: 'review',
  });
  page.flag(
    construct,
    `${source.value} is no Markdown or JSX file of the site, so what it showed is missing.`,
    'error',
  );
  const names = specifiers.map(({ local }) => local.name);
  for (const element of page.elements())
    if (names.includes(element.name.split('.')[0] ?? '')) proposeUnknown(page, element);
}

function proposeOlderForm(page: Page, context: MintlifyContext): void {
  const taken = declaredNames(page.document);
  const names = new Map<string, string>();
  for (const element of page.elements()) {
    const attribute = element.name === 'Snippet' ? attributeOf(element, 'file') : undefined;
    const file = attribute?.text && context.snippets.named(attribute.text);
    const path = file && page.places.snippet(file)?.path;
    if (!attribute || !path) continue;
    const words = posix
      .parse(path)
      .name.replace(/(?:^|[^a-z\d]+)([a-z\d]?)/gi, (_all, first: string) => first.toUpperCase());
    let name = names.get(path) ?? `Snippet${words}`;
    for (let copy = 2; !names.has(path) && taken.has(name); copy++) name = `Snippet${words}${copy}`;
    names.set(path, name);
    taken.add(name);
    page.claim(element);
    const edits = [...renameTags(page.document, element, name), attributeRemoval(page.document, attribute)];
    page.needImport({ name, path, isDefault: true }, page.propose({ summary: `Import ${path}`, edits }));
  }
}

/** Mintlify pastes a prop's value even into code, which MDX never does. */
function flagPropsInFences(page: Page): void {
  for (const { position, value } of page.document.fences) {
    const [written] = /(?<![${])\{[A-Za-z_]\w*\}/.exec(value) ?? [];
    const start = written ? page.text.indexOf(written, position?.start.offset) : -1;
    if (!written || start < 0) continue;
    const message = `If ${written} is a prop of this snippet, it is no longer filled in, since it stands in code.`;
    page.flag({ start, end: start + written.length }, message);
  }
}
