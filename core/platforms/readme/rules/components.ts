import { attributeOf, type Element } from '../../../markdown/elements';
import { escapeText, writeProps } from '../../../markdown/escape';
import { literalValue } from '../../../markdown/javascript';
import type { Risk } from '../../../model/change';
import type { Construct } from '../../../model/constructs';
import { newAddress } from '../../../rules/address';
import { edit } from '../../../rules/layout';
import type { Page } from '../../../rules/page';
import { hasContent, replaceTags, selfClosed, tagsFor, type Tags } from '../../../rules/tag-edits';
import type { ReadMeRule } from '../context';

export const components: ReadMeRule = {
  id: 'component',
  title: 'ReadMe component',
  description: "Writes ReadMe's tabs, accordions, cards, columns, tables, anchors and recipe tiles as the target's.",
  apply(page, { scope }) {
    for (const element of page.elements()) {
      if (element.ending === 'unclosed' || scope.declares(element.name)) continue;
      const tags = counterpart(page, element);
      if (!tags) continue;
      page.claim(element);
      const isEmpty = !hasContent(element) && element.name !== 'Anchor';
      const edits = isEmpty ? [edit(element, selfClosed(tags))] : replaceTags(page.document, element, tags);
      const hasOwnLabel = element.name === 'Anchor' && hasContent(element);
      const removes = element.open.attributes.filter(({ name }) => hasOwnLabel && name === 'label');
      page.propose({ summary: `Convert <${element.name}>`, edits, risk: tags.risk, removes, construct: element.open });
    }
  },
};

function counterpart(page: Page, element: Element): (Tags & { risk?: Risk }) | undefined {
  const text = (name: string): string | undefined => attributeOf(element, name)?.text || undefined;
  const follow = (href: string | undefined): { href?: string; risk?: Risk } =>
    href ? newAddress(page, element.open, href, 'link') : {};
  /** Icons are Font Awesome's on both sides, but ReadMe writes them as class names. */
  const tags = (construct: Construct): Tags => {
    const { open, close } = tagsFor(page, construct);
    const takesIcon = page.target.components.get(page.target.write(construct).name)?.props.includes('icon');
    const icon = takesIcon ? /fa-([\w-]+)\s*$/.exec(text('icon') ?? '')?.[1] : undefined;
    return { open: `${open.slice(0, -1)}${writeProps({ icon })}>`, close };
  };
  const title = text('title') ?? '';
  switch (element.name) {
    case 'Tabs':
      return tags({ type: 'tabs' });
    case 'Tab':
      return tags({ type: 'tab', title: title || 'Tab' });
    case 'Accordion':
      return tags({ type: 'accordion', title: title || 'Details' });
    case 'Cards': {
      const count = Number(text('columns') ?? literalValue(attributeOf(element, 'columns')?.expression));
      return tags(count > 0 ? { type: 'columns', count } : { type: 'cards' });
    }
    case 'Columns':
      return tags({ type: 'columns', count: Math.max(element.children.length, 1) });
    case 'Column':
      return tags({ type: 'column' });
    case 'Table':
      return { open: '<table>', close: '</table>' };
    case 'Card': {
      const { href, risk } = follow(text('href'));
      const badge = text('badge');
      return { ...tags({ type: 'card', title: badge ? `${title} (${badge})` : title, href }), risk };
    }
    case 'Recipe':
    case 'TutorialTile': {
      const { href, risk } = follow(text('slug') ? `/recipes/${text('slug')}` : text('link'));
      return { ...tags({ type: 'card', title: title || 'Recipe', href }), risk };
    }
    case 'Anchor': {
      const { href, risk } = follow(text('href'));
      const label = hasContent(element) ? '' : escapeText(text('label') ?? href ?? '');
      return {
        open: `<a${writeProps({ href, target: text('target'), title: text('title') })}>${label}`,
        close: '</a>',
        risk,
      };
    }
  }
  return undefined;
}
