import { attributeOf, contentOf, isComponentName, type Element } from '../../../../markdown/elements';
import { writeFence } from '../../../../markdown/escape';
import { declaredNames } from '../../../../markdown/page-code';
import type { Edit } from '../../../../model/change';
import { blockEdits, edit } from '../../../../rules/layout';
import type { Page } from '../../../../rules/page';
import { hasContent, renameTags, selfClosed, tagsFor } from '../../../../rules/tag-edits';
import { proposeUnknown } from '../../../../rules/unknown';
import { retag } from '../constructs';
import type { MintlifyRule } from '../context';
import { oldIds } from '../ids';

export const components: MintlifyRule = {
  id: 'component',
  title: 'Component',
  description: "Writes one of Mintlify's components as the target's, with its props and the anchor that it had.",
  apply(page) {
    const { document, target } = page;
    const ids = oldIds(document).elements;
    for (const element of undeclaredElements(page)) {
      const { name, open } = element;
      const id = ids.get(element);
      const tag = retag(target, name, open.attributes, id);
      const edits = tag
        ? [...renameTags(document, element, tag.name, tag.added), ...tag.edits]
        : asPlain(page, element);
      if (!edits) continue;
      page.claim(element);
      const isForPeople = name === 'Visibility' && attributeOf(element, 'for')?.text === 'humans';
      const doubt = isForPeople ? undefined : tag?.doubt;
      if (doubt) page.flag(open, `${target.label} has no <${name}>. ${doubt}`);
      const inPlace = id ? `Keep the anchor #${id}` : `Adjust the props of <${name}>`;
      const summary = tag?.name === name ? inPlace : `<${name}> → ${tag ? `<${tag.name}>` : 'plain MDX'}`;
      page.propose({ summary, edits, construct: open, risk: doubt ? 'review' : 'safe' });
      if (name === 'Latex') quoteFormula(page, element);
    }
  },
};

export const unknownComponents: MintlifyRule = {
  id: 'unknown-component',
  title: 'Unknown component',
  description: 'Puts a MIGRATE marker in place of a tag that the target has no counterpart for. Its content stays.',
  apply(page) {
    for (const element of undeclaredElements(page)) if (isComponentName(element.name)) proposeUnknown(page, element);
  },
};

/** The whole elements that the page neither imports nor defines. */
function* undeclaredElements(page: Page): Generator<Element> {
  const declared = declaredNames(page.document);
  for (const element of page.elements()) {
    if (element.ending !== 'unclosed' && !declared.has(element.name.split('.')[0] ?? '')) yield element;
  }
}

/** For the components that Markdown or HTML can stand in for. */
function asPlain(page: Page, element: Element): Edit[] | undefined {
  const { document } = page;
  const prop = (name: string): string | undefined => attributeOf(element, name)?.text;
  const [chart, repo, level] = [prop('chart'), prop('repo'), attributeOf(element, 'level')];
  if (element.name === 'Link') return renameTags(document, element, 'a');
  if (element.name === 'MDX') return renameTags(document, element, 'div');
  if (element.name === 'Heading' && level) {
    const depth = /[1-6]/.exec(page.text.slice(level.valueRange.start, level.valueRange.end))?.[0] ?? '2';
    return renameTags(document, element, `h${depth}`);
  }
  if (hasContent(element)) return undefined;
  if (element.name === 'Mermaid' && chart) return blockEdits(document, element, writeFence(chart.trim(), 'mermaid'));
  if (!/^Git[Hh]ub\.Repo$/.test(element.name) || !repo) return undefined;
  return [edit(element, selfClosed(tagsFor(page, { type: 'card', title: repo, href: `https://github.com/${repo}` })))];
}

/** Braces in a formula must reach the component as text. */
function quoteFormula(page: Page, element: Element): void {
  const content = contentOf(element);
  const formula = page.text.slice(content.start, content.end).trim();
  if (!formula.includes('{') || /^[{`$]|`|\n/.test(formula)) return;
  const start = page.text.indexOf(formula, content.start);
  page.propose({
    summary: 'Write the formula as code',
    edits: [edit({ start, end: start + formula.length }, `\`${formula}\``)],
  });
}
