import { listOf, recordOf } from '../../../base/lists';
import { oneLine } from '../../../base/words';
import { attributeOf, type Element } from '../../../markdown/elements';
import { literalValue, visitScript } from '../../../markdown/javascript';
import type { Scope } from '../../../mdx/scope';
import type { Edit } from '../../../model/change';
import type { Page } from '../../../rules/page';
import { replaceTags, tagsFor } from '../../../rules/tag-edits';
import type { DocusaurusRule } from '../context';

export const tabs: DocusaurusRule = {
  id: 'tabs',
  title: 'Tabs',
  description: 'Writes <Tabs> and <TabItem> as tabs, titled by label, then by values, then by value.',
  apply(page, { scope }) {
    // Sites often wrap these two and keep their names.
    const is = (element: Element, name: string): boolean =>
      scope.themeName(element.name) === name || (element.name === name && !scope.provides(name));
    for (const element of page.elements()) {
      // A tab needs tabs around it, whatever the site called them.
      const holdsTabs =
        /.Tabs$/.test(element.name) &&
        !scope.provides(element.name) &&
        !page.places.component(element.name) &&
        element.children.some((child) => is(child, 'TabItem'));
      if ((is(element, 'Tabs') || holdsTabs) && element.ending === 'closed') {
        const items = element.children.filter((child) => is(child, 'TabItem') || isUntitledTab(scope, child));
        const isForeign = scope.imports.has(element.name) || attributeOf(element, 'groupId', 'values', 'defaultValue');
        if (items.length > 0 || isForeign) proposeTabs(page, scope, element, items);
      } else if (is(element, 'TabItem') && element.ending !== 'unclosed') {
        scope.replace([element.name], { summary: 'Write the tab', edits: itemEdits(page, element, new Map()) });
      }
    }
  },
};

const isUntitledTab = (scope: Scope, element: Element): boolean =>
  element.name === 'Tab' && !scope.provides('Tab') && !attributeOf(element, 'title');

function proposeTabs(page: Page, scope: Scope, element: Element, allItems: Element[]): void {
  const items = allItems.filter(({ ending }) => ending !== 'unclosed');
  const values = literalValue(attributeOf(element, 'values')?.expression);
  const listed = listOf(values).map(recordOf);
  const labels = new Map(listed.map(({ value, label }) => [String(value), label]));
  const wanted = attributeOf(element, 'defaultValue')?.text;
  const defaultIndex = items.findIndex((item) =>
    wanted ? propWords(item, 'value') === wanted : attributeOf(item, 'default'),
  );

  const tags = tagsFor(page, { type: 'tabs', defaultIndex: defaultIndex > 0 ? defaultIndex : undefined });
  const edits = [
    ...replaceTags(page.document, element, tags),
    ...items.flatMap((item) => itemEdits(page, item, labels)),
  ];
  page.claim(element);
  const isGuess = items.some((item) => !attributeOf(item, 'label', 'value'));
  const summary = `Write the tabs ${items.map((item) => titleOf(item, labels)).join(', ')}`;
  const names = [element, ...items].map(({ name }) => name);
  scope.replace(names, { summary, edits, construct: element, risk: isGuess ? 'review' : 'safe' });
}

function itemEdits(page: Page, item: Element, labels: Map<string, unknown>): Edit[] {
  page.claim(item);
  const tags = tagsFor(page, { type: 'tab', title: titleOf(item, labels) });
  return replaceTags(page.document, item, tags);
}

function titleOf(item: Element, labels: Map<string, unknown>): string {
  const value = propWords(item, 'value');
  const listed = labels.get(value ?? '');
  const titles = [
    propWords(item, 'label'),
    typeof listed === 'string' ? listed : undefined,
    value,
    ...item.open.attributes.map(({ text }) => text),
  ];
  return titles.find((title) => title?.trim()) ?? 'Tab';
}

/** What a prop reads as, also where it is written as JSX or as a number. */
export function propWords(element: Element, ...names: string[]): string | undefined {
  const { text, expression } = attributeOf(element, ...names) ?? {};
  if (text !== undefined || !expression) return text;
  if (expression.type === 'NumericLiteral') return String(expression.value);
  let words = '';
  visitScript(expression, (node) => {
    if (node.type === 'JSXText') words += node.value;
  });
  return oneLine(words);
}
