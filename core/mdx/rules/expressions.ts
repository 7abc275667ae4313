import type { Braces } from '../../markdown/braces';
import { elementAround } from '../../markdown/document';
import { escapeText, migrateMarker, quoteAttribute } from '../../markdown/escape';
import { freeNames, type Node } from '../../markdown/javascript';
import type { Attribute } from '../../markdown/tags';
import { edit } from '../../rules/layout';
import { usageOfAttribute } from '../../rules/markdown/links';
import { escapeAt } from '../../rules/markdown/stray-characters';
import type { Page } from '../../rules/page';
import { attributeRemoval, quoteTag } from '../../rules/tag-edits';
import { render } from '../components/render';
import { writeRendering } from '../components/write';
import type { MdxContext, MdxRule } from '../context';
import { addressOf, evaluate } from '../evaluate';
import { proposeJsxRewrite } from '../nested-jsx';
import type { Scope } from '../scope';

/** Names that Docusaurus gives a page's code. Any other that the page does not declare is only text in braces. */
export const PROVIDED = new Set([
  'frontMatter',
  'toc',
  'contentTitle',
  'metadata',
  'assets',
  'props',
  'require',
  'process',
]);

export const expressions: MdxRule = {
  id: 'expression',
  title: 'Expression',
  description: 'Writes in place the path or value that code stood for, and marks code that cannot run in the target.',
  apply(page, context) {
    for (const { name, open } of page.document.elements) {
      for (const attribute of open.attributes)
        if (!page.isTaken(attribute.start)) settleAttribute(page, context.scope, name, attribute);
    }
    for (const braces of page.document.expressions)
      if (!page.isTaken(braces.start)) settleBraces(page, context, braces);
  },
};

/** In a snippet or a page that is already the target's, a bare name may be a prop or a variable of the site. */
function namesLost(page: Page, scope: Scope, missing: string[]): string[] {
  return page.mending || !page.meta
    ? missing.filter(
        (name) =>
          scope.declares(name) || name === 'require' || name === 'frontMatter' || (!page.mending && PROVIDED.has(name)),
      )
    : missing;
}

const isForStyles = (scope: Scope, name: string): boolean =>
  /\.s?css$|^(clsx|classnames)$/.test(scope.imports.get(name)?.source ?? '');

function settleAttribute(page: Page, scope: Scope, elementName: string, attribute: Attribute): void {
  const { expression, name, valueRange } = attribute;
  const missing = expression ? scope.missingIn(expression) : [];
  if (!expression || missing.length === 0) return;
  const known = name === '' ? undefined : evaluate(page, scope, expression);
  if (known) {
    const usage = usageOfAttribute(elementName, name) ?? (typeof known.value === 'string' ? undefined : 'embed');
    const { href, risk } = usage
      ? addressOf(page, attribute, known, usage)
      : { href: String(known.value), risk: undefined };
    // Quotes would join its lines.
    const edits = [edit(valueRange, href.includes('\n') ? `{${JSON.stringify(href)}}` : quoteAttribute(href))];
    scope.replace(known.uses, { summary: `Write ${href} in place`, edits, risk, construct: attribute });
  } else if (name === 'className' && missing.every((each) => isForStyles(scope, each))) {
    const edits = [attributeRemoval(page.document, attribute)];
    scope.replace(missing, { summary: "Remove a class of the old site's styles", edits });
  } else if (namesLost(page, scope, missing).length > 0 && !proposeJsxRewrite(page, scope, expression, missing)) {
    const edits = [attributeRemoval(page.document, attribute)];
    const summary = `Remove ${quoteTag(page.document, attribute).slice(0, 80)}`;
    scope.replace(freeNames(expression), { summary, edits, risk: 'review', removes: [attribute] });
    page.flag(
      attribute,
      `${quoteTag(page.document, attribute)} uses ${missing.join(', ')}, which ${page.target.label} will not have. Write its value by hand.`,
    );
  }
}

/** Writes out markup that the page works out, such as a list made from imported data. */
function proposeComputed(page: Page, scope: Scope, braces: Braces, node: Node): boolean {
  const rendering = page.text.slice(braces.start, braces.end).includes('<') && scope.read(node, render);
  const written = rendering && writeRendering(page, braces, rendering);
  if (!written) return false;
  const risk = rendering.isDoubtful ? 'review' : written.risk;
  const summary = 'Write what this code shows';
  return !!scope.replace(freeNames(node), { summary, edits: written.edits, risk, removes: [braces] });
}

function proposeAsText(page: Page, braces: Braces): void {
  const { start, end } = braces;
  const edits = [...page.text.slice(start, end).matchAll(/[<{]/g)].map(({ index }) =>
    escapeAt(page.text, start + index),
  );
  page.propose({ summary: `Show ${quoteTag(page.document, braces).slice(0, 60)} as text`, edits, construct: braces });
}

function settleBraces(page: Page, { scope, isMdx1 }: MdxContext, braces: Braces): void {
  const { node, start, end } = braces;
  const code = page.text.slice(start, end);
  const missing = node ? scope.missingIn(node) : [];
  if (isMdx1 && !code.startsWith('{/*') && !elementAround(page.document, start)) return proposeAsText(page, braces);
  if (!node || missing.length === 0) return;

  const known = evaluate(page, scope, node);
  if (typeof known?.value === 'string') {
    const edits = [edit(braces, escapeText(known.value.replace(/\s*\n\s*/g, ' ')))];
    return void scope.replace(known.uses, { summary: `Write the value of ${code} in place`, edits });
  }
  if (namesLost(page, scope, missing).length === 0) return;
  if (proposeComputed(page, scope, braces, node) || proposeJsxRewrite(page, scope, node, missing)) return;

  const isText = !/<[A-Za-z>]/.test(code) && missing.every((name) => !scope.declares(name) && !PROVIDED.has(name));
  if (isText) return proposeAsText(page, braces);
  const reason = `uses ${missing.join(', ')}, which ${page.target.label} will not have`;
  const edits = [edit(braces, migrateMarker(`this ${reason}: ${code}`))];
  scope.replace(missing, { summary: 'Mark code that cannot run', edits, risk: 'review', removes: [braces] });
  page.flag(braces, `This code ${reason}. Write what it showed by hand.`);
}
