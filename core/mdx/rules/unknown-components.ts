import { attributeOf, contentOf, isHtmlName, type Element } from '../../markdown/elements';
import { migrateMarker, writeFence } from '../../markdown/escape';
import type { Attribute } from '../../markdown/tags';
import { blockRemoval } from '../../rules/layout';
import type { Page } from '../../rules/page';
import { proposeUnknown } from '../../rules/unknown';
import { proposeRendering } from '../components/write';
import type { MdxRule } from '../context';
import { evaluate } from '../evaluate';
import { namesUsedBy, type Scope } from '../scope';

export const unknownComponents: MdxRule = {
  id: 'unknown-component',
  title: 'Unknown component',
  description: 'Puts a MIGRATE marker in place of a tag that the target has no counterpart for. Its content stays.',
  apply(page, { scope }) {
    for (const element of page.elements()) {
      if (isHtmlName(element.name) || page.target.keepsBlockTag(element.name) || !isUnknown(page, scope, element))
        continue;
      if (unwrapCustomElement(page, element)) continue;
      const rendering = scope.doubtfulRenderings.get(element);
      const marker = migrateMarker(`a plain form of <${element.name}>`);
      if (rendering && proposeRendering(page, scope, element, rendering, marker)) continue;
      scope.replaced(
        [element.name, ...namesUsedBy(element)],
        proposeUnknown(page, element, codeInProps(page, scope, element)),
      );
    }
  },
};

/** A prop of several lines is nearly always code that the component showed. */
function codeInProps(page: Page, scope: Scope, element: Element): Map<Attribute, string> {
  const named = attributeOf(element, 'language', 'lang')?.text;
  return new Map(
    element.open.attributes.flatMap((attribute) => {
      const { value, uses = [] } = (attribute.name && evaluate(page, scope, attribute.expression)) || {};
      if (typeof value !== 'string' || !value.trim().includes('\n')) return [];
      const language = named ?? /\.(\w+)$/.exec(scope.imports.get(uses[0] ?? '')?.file ?? '')?.[1] ?? 'text';
      const title = /^(src|code|source|value|children)$/.test(attribute.name) ? undefined : attribute.name;
      const info = [language, ...page.target.fenceMeta({ title })].join(' ');
      return [[attribute, writeFence(value.replace(/^\s*\n|\r/g, '').trimEnd(), info)]];
    }),
  );
}

/** A browser shows just the content of a tag such as `<docgen-index>`, which tools write to find their place again. */
function unwrapCustomElement(page: Page, element: Element): boolean {
  const { name, open, close } = element;
  const { start, end } = contentOf(element);
  if (!/^[a-z]+-/.test(name) || open.attributes.length > 0 || !close || page.text.slice(start, end).trim() === '')
    return false;
  page.claim(element);
  const edits = [open, close].map((tag) => blockRemoval(page.document, tag));
  return page.propose({ summary: `Keep only the content of <${name}>`, edits }) !== undefined;
}

/** Whether the target would not know what to do with an element. One of its own, used as it expects, it does. */
export function isUnknown(page: Page, scope: Scope, element: Element): boolean {
  const { name, open, ending } = element;
  if (ending === 'unclosed' || name === '' || scope.provides(name.split('.')[0] ?? name)) return false;
  const spec = page.target.components.get(name);
  if (!spec) return true;
  if (page.mending && !scope.declares(name)) return false;
  const isKnownProp = (prop: string): boolean =>
    spec.props.includes(prop) || ['className', 'style', 'key'].includes(prop);
  return (
    !open.attributes.every((item) => isKnownProp(item.name)) ||
    !!spec.required?.some((prop) => !attributeOf(element, prop))
  );
}
