import { attributeOf, type Element } from '../../../markdown/elements';
import { quoteAttribute, writeProps } from '../../../markdown/escape';
import type { Node } from '../../../markdown/javascript';
import { addressOf, evaluate, evaluateAttribute, type Evaluated } from '../../../mdx/evaluate';
import type { Scope } from '../../../mdx/scope';
import { riskiest } from '../../../rules/address';
import type { Draft } from '../../../rules/change-list';
import { blockEdits, edit } from '../../../rules/layout';
import type { Page } from '../../../rules/page';
import { positionOf } from '../../../rules/position';
import { renameTags } from '../../../rules/tag-edits';
import type { DocusaurusRule } from '../context';

const IMG_PROPS = new Set(['alt', 'title', 'width', 'height', 'style', 'id']);
const THEME_CLASSES = { light: 'block dark:hidden', dark: 'hidden dark:block' };

export const imageComponents: DocusaurusRule = {
  id: 'image-component',
  title: 'Image component',
  description: "Writes ThemedImage, IdealImage and an imported SVG as images, or as the target's own Image.",
  apply(page, { scope }) {
    for (const element of page.elements()) {
      const name = scope.themeName(element.name);
      const binding = scope.imports.get(element.name);
      if (name === 'ThemedImage') proposeThemedImage(page, scope, element);
      else if (name === 'IdealImage') proposeIdealImage(page, scope, element);
      else if (binding && /\.svg$/i.test(binding.source)) {
        proposeImage(page, scope, element, evaluate(page, scope, { type: 'Identifier', name: element.name }));
      }
    }
  },
};

function imgTag(page: Page, scope: Scope, element: Element, src: string, className?: string): string {
  const kept = element.open.attributes
    .filter(({ name, expression }) => IMG_PROPS.has(name) && (!expression || scope.missingIn(expression).length === 0))
    .map(({ start, end }) => ` ${page.text.slice(start, end).replace(/\s*\n\s*/g, ' ')}`);
  return `<img${writeProps({ className, src })}${kept.join('')} />`;
}

/** Writes a component with no content as a plain image. */
export function proposeImage(
  page: Page,
  scope: Scope,
  element: Element,
  source: Evaluated | undefined,
): Draft | undefined {
  if (!source || page.text.slice(element.open.end, element.close?.start ?? 0).trim() !== '') return undefined;
  const { href, risk } = addressOf(page, element.open, source, 'embed');
  const edits = [edit(element, imgTag(page, scope, element, href))];
  return scope.replace([element.name, ...source.uses], { summary: `Write <${element.name}> as an image`, edits, risk });
}

function proposeIdealImage(page: Page, scope: Scope, element: Element): void {
  const attribute = attributeOf(element, 'img', 'src');
  const source = evaluateAttribute(page, scope, attribute);
  const own = page.places.component('Image');
  if (!attribute || !source) return;
  if (!own) return void proposeImage(page, scope, element, source);
  const { href, risk } = addressOf(page, attribute, source, 'embed');
  const edits = [...renameTags(page.document, element, own.name), edit(attribute.valueRange, quoteAttribute(href))];
  page.claim(element);
  const summary = `Show ${href} with the target's <${own.name}>`;
  const change = scope.replace([element.name, ...source.uses], { summary, edits, risk, construct: element });
  if (!scope.provides(own.name)) page.needImport(own, change);
}

function proposeThemedImage(page: Page, scope: Scope, element: Element): void {
  const sources = attributeOf(element, 'sources')?.expression;
  const [light, dark] = (['light', 'dark'] as const).map((theme) => evaluate(page, scope, propertyOf(sources, theme)));
  if (!light || !dark) return;
  const first = addressOf(page, element.open, light, 'embed');
  const second = addressOf(page, element.open, dark, 'embed');
  const img = (src: string, className?: string): string => imgTag(page, scope, element, src, className);
  const images =
    first.href === second.href
      ? [img(first.href)]
      : [img(first.href, THEME_CLASSES.light), img(second.href, THEME_CLASSES.dark)];
  const isInline = positionOf(page.document, element.open).block !== undefined;
  const edits = isInline ? [edit(element, images.join(''))] : blockEdits(page.document, element, images.join('\n'));
  const risk = riskiest(first.risk, second.risk);
  scope.replace([element.name, ...light.uses, ...dark.uses], { summary: 'Write an image for each theme', edits, risk });
}

function propertyOf(object: Node | undefined, name: string): Node | undefined {
  if (object?.type !== 'ObjectExpression') return undefined;
  for (const item of object.properties) {
    if (item.type !== 'ObjectProperty') continue;
    const key =
      item.key.type === 'Identifier' ? item.key.name : item.key.type === 'StringLiteral' ? item.key.value : '';
    if (key === name) return item.value;
  }
  return undefined;
}
