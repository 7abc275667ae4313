import type { Element } from '../../markdown/elements';
import type { Edit } from '../../model/change';
import type { Draft } from '../../rules/change-list';
import { blockRemoval, edit } from '../../rules/layout';
import type { Page } from '../../rules/page';
import { attributeRemoval, renameTags } from '../../rules/tag-edits';
import type { ComponentMapping } from '../../settings/schema';
import type { MdxRule } from '../context';
import type { Scope } from '../scope';

export const mappedComponents: MdxRule = {
  id: 'mapped-component',
  title: 'Mapped component',
  description: "Writes a site's own component as galley.yaml maps it: to another, to a snippet, or to its content.",
  apply(page, { scope }) {
    const mappings = page.settings.components ?? {};
    for (const element of page.elements()) {
      const { name } = element;
      if (scope.provides(name) || element.ending === 'unclosed') continue;
      const mapping = Object.hasOwn(mappings, name) ? mappings[name] : undefined;
      if (mapping) scope.replaced([name], proposeMapping(page, scope, element, mapping));
    }
  },
};

function proposeMapping(page: Page, scope: Scope, element: Element, mapping: ComponentMapping): Draft | undefined {
  const { document } = page;
  const { name, open, close } = element;
  if (mapping === 'children') {
    const tags = close ? [open, close] : [open];
    const edits = tags.map((tag) => blockRemoval(document, tag));
    return page.propose({ summary: `Keep only the content of <${name}>`, edits, removes: tags });
  }

  const own = 'snippet' in mapping ? page.places.mapped(mapping.snippet, name) : undefined;
  const newName = 'snippet' in mapping ? own?.name : mapping.component;
  const isBuiltIn =
    newName !== undefined && (page.target.components.has(newName) || page.target.keepsBlockTag(newName));
  const wanted = own ?? (newName === undefined || isBuiltIn ? undefined : page.places.component(newName));
  if (newName === undefined || (!wanted && !isBuiltIn)) {
    const named = 'snippet' in mapping ? mapping.snippet : `<${mapping.component}>`;
    page.flag(open, `galley.yaml maps <${name}> to ${named}, which the target does not have.`, 'error');
    return undefined;
  }

  const props = ('props' in mapping && mapping.props) || {};
  const dropped = open.attributes.filter((attribute) => props[attribute.name] === null);
  const renames = open.attributes.flatMap(({ name: old, start }): Edit[] => {
    const renamed = Object.hasOwn(props, old) ? props[old] : undefined;
    return renamed ? [edit({ start, end: start + old.length }, renamed)] : [];
  });
  const edits = [
    ...renameTags(document, element, newName),
    ...renames,
    ...dropped.map((item) => attributeRemoval(document, item)),
  ];
  page.claim(element);
  const change = page.propose({ summary: `<${name}> → <${newName}>`, edits, construct: element, removes: dropped });
  if (!wanted || scope.provides(wanted.name)) return change;
  if (!change) return page.proposeImport(wanted);
  page.needImport(wanted, change);
  return change;
}
