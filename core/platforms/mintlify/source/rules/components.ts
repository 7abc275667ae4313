import { attributeOf, contentOf, type Element } from '../../../../markdown/elements';
import { writeFence } from '../../../../markdown/escape';
import { declaredNames } from '../../../../markdown/page-code';
import type { Edit } from '../../../../model/change';
import { blockEdits, edit } from '../../../../rules/layout';
import type { Page } from '../../../../rules/page';
import { hasContent, renameTags, selfClosed, tagsFor } from '../../../../rules/tag-edits';
import { meaningOf } from '../constructs';
import type { MintlifyRule } from '../context';
import { oldIds } from '../ids';
import { retag } from '../retag';

export const components: MintlifyRule = {
  id: 'component',
  title: 'Component',
  description: "Writes one of Mintlify's components as the target's, with its props and the anchor that it had.",
  apply(page) {
    const { document, target } = page;
    const declared = declaredNames(document);
    const ids = oldIds(document).elements;
    for (const element of page.elements()) {
      const { name, open } = element;
      if (element.ending === 'unclosed' || declared.has(name.split('.')[0] ?? name)) continue;
      const meaning = meaningOf(
        name,
        open.attributes.map((attribute) => attribute.name),
      );
      const tag = meaning && retag(target, meaning, open.attributes, ids.get(element));
      const edits = tag
        ? [...renameTags(document, element, tag.name, tag.added), ...tag.edits]
        : asPlain(page, element);
      if (!edits) continue;
      page.claim(element);
      const isForPeople = name === 'Visibility' && attributeOf(element, 'for')?.text === 'humans';
      const doubt = isForPeople ? undefined : meaning?.doubt;
      if (doubt) page.flag(open, `${target.label} has no <${name}>. ${doubt}`);
      const id = ids.get(element);
      const inPlace = id ? `Keep the anchor #${id}` : `Adjust the props of <${name}>`;
      const summary = tag?.name === name ? inPlace : `<${name}> → ${tag ? `<${tag.name}>` : 'plain MDX'}`;
      page.propose({ summary, edits, construct: open, risk: doubt ? 'review' : 'safe' });
      if (name === 'Latex') quoteFormula(page, element);
    }
  },
};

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
