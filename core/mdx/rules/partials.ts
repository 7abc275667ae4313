import { isMarkdownFile } from '../../base/paths';
import { contentOf, type Element } from '../../markdown/elements';
import { migrateMarker } from '../../markdown/escape';
import { spanOf } from '../../markdown/javascript';
import { endsLine, startsLine } from '../../markdown/mask';
import { edit, insertion, removal } from '../../rules/layout';
import type { Page } from '../../rules/page';
import { canBreakAt, positionOf, prefixBeside } from '../../rules/position';
import { quoteTag } from '../../rules/tag-edits';
import type { MdxRule } from '../context';
import { isRawImport } from '../modules';
import type { Binding, Scope } from '../scope';

export const partials: MdxRule = {
  id: 'partial',
  title: 'Partial',
  description: 'Imports a partial from its place among the snippets, and uses it as a block of its own.',
  apply(page, { scope }) {
    const used = new Set<string>();
    for (const binding of scope.imports.values()) {
      const isPartial =
        isMarkdownFile(binding.source) && !isRawImport(binding.source) && binding.imported === 'default';
      if (isPartial && !scope.isTargetImport(binding) && proposeImport(page, binding)) used.add(binding.local);
    }
    for (const element of page.elements()) {
      if (element.ending === 'unclosed' || !(used.has(element.name) || importIndirect(page, scope, element))) continue;
      page.claim(element);
      proposeUse(page, element);
    }
  },
};

/** A partial that a script passes on, or that the site gives every page, needs an import of its own. */
function importIndirect(page: Page, scope: Scope, { name }: Element): boolean {
  const binding = scope.imports.get(name);
  const file = binding
    ? binding.file && scope.code?.partialNamed(binding.imported, binding.file)
    : !scope.declares(name) && scope.code?.partialNamed(name);
  const snippet = file && page.places.snippet(file);
  if (snippet) scope.replaced([name], page.proposeImport({ name, path: snippet.path, isDefault: true }));
  return !!snippet;
}

function proposeImport(page: Page, { local, source, file, statement }: Binding): boolean {
  const snippet = page.places.snippet(file ?? source);
  if (!snippet) return false;
  const construct = spanOf(statement);
  const literal = spanOf(statement.source);
  const quote = page.text.charAt(literal.start);
  const path = quote + snippet.path.replace(/['"\\]/g, '\\$&') + quote;
  // Its other exports, such as its table of contents, are Docusaurus's own.
  const edits = [
    statement.specifiers.length > 1
      ? edit({ start: construct.start, end: literal.end }, `import ${local} from ${path}`)
      : edit(literal, path),
  ];
  const isAmbiguous = snippet.candidates.length > 0;
  if (isAmbiguous)
    page.flag(
      construct,
      `The target has snippets of this name: ${snippet.candidates.join(', ')}. Choose one, or keep the new copy.`,
    );
  page.propose({ summary: `Import ${snippet.path}`, edits, construct, risk: isAmbiguous ? 'review' : 'safe' });
  return true;
}

function proposeUse(page: Page, element: Element): void {
  const { document, text, target } = page;
  const { open, close, name } = element;
  const content = contentOf(element);
  const hasChildren = text.slice(content.start, content.end).trim() !== '';
  if (!target.bareSnippetProps || (!hasChildren && !positionOf(document, open).block)) return;

  if (!canBreakAt(document, open)) {
    const marker = migrateMarker(`a snippet cannot be used inside a line: ${quoteTag(document, open)}`);
    const edits = [edit(open, marker), ...(close ? [edit(close, '')] : [])];
    page.propose({ summary: `Mark <${name}>, which cannot be pasted here`, edits, risk: 'review' });
    page.flag(
      open,
      `${target.label} cannot paste a snippet into a heading, a table or a link. Write its text here.`,
      'error',
    );
    return;
  }
  const lineBreak = `\n${prefixBeside(document, open)}`;
  const edits = [
    insertion(open.start, startsLine(text, open.start) ? '' : lineBreak),
    ...(close ? [edit({ start: open.end - 1, end: open.end }, ' />'), removal(document, close)] : []),
    insertion(open.end, endsLine(text, open.end) ? '' : lineBreak),
  ];
  const summary = hasChildren ? `Put the content of <${name}> after it` : `Give <${name}> a line of its own`;
  page.propose({ summary, edits, construct: element, risk: 'review' });
  page.flag(open, `${target.label} pastes a snippet only as a block, and gives it no children. Check how this reads.`);
}
