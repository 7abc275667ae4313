import { attributeOf, contentOf, type Element } from '../../../markdown/elements';
import { escapeDestination } from '../../../markdown/escape';
import { nodesWithin } from '../../../markdown/plain-text';
import { addressOf, evaluateAttribute } from '../../../mdx/evaluate';
import { edit } from '../../../rules/layout';
import type { Page } from '../../../rules/page';
import { inOneBlock } from '../../../rules/position';
import { renameTags } from '../../../rules/tag-edits';
import type { DocusaurusRule } from '../context';

export const linkComponent: DocusaurusRule = {
  id: 'link-component',
  title: 'Link component',
  description: 'Writes <Link> as a Markdown link, or as <a> where it holds blocks or has other props.',
  apply(page, { scope }) {
    for (const element of page.elements()) {
      if (scope.themeName(element.name) !== 'Link' || element.ending === 'unclosed') continue;
      const attribute = attributeOf(element, 'to', 'href');
      if (!attribute && attributeOf(element, 'id')) {
        page.claim(element);
        const edits = renameTags(page.document, element, 'span');
        scope.replace([element.name], { summary: 'Keep the anchor', edits, construct: element });
      }
      if (!attribute) continue;
      if (page.mending && attribute.name === 'href' && !scope.imports.has(element.name)) continue;
      page.claim(element);
      const target = evaluateAttribute(page, scope, attribute);
      if (target && element.close && fitsMarkdown(page, element)) {
        const { href, risk } = addressOf(page, attribute, target, 'link');
        const edits = [edit(element.open, '['), edit(element.close, `](${escapeDestination(href)})`)];
        scope.replace([element.name, ...target.uses], { summary: `Write the link to ${href}`, edits, risk });
      } else {
        const name = edit({ start: attribute.start, end: attribute.start + attribute.name.length }, 'href');
        const edits = [...renameTags(page.document, element, 'a'), name];
        scope.replace([element.name], { summary: 'Write <Link> as <a>', edits, construct: element });
      }
    }
  },
};

function fitsMarkdown({ document, text }: Page, element: Element): boolean {
  const content = contentOf(element);
  return (
    element.open.attributes.length === 1 &&
    element.close !== undefined &&
    inOneBlock(document, element.open, element.close) &&
    !/[[\]]/.test(text.slice(content.start, content.end)) &&
    text[element.start - 1] !== '!' &&
    !nodesWithin(document, content).some(({ type }) => type === 'link')
  );
}
