import { posix } from 'node:path';
import type { Page, TargetImport } from '../../rules/page';
import { renameTags } from '../../rules/tag-edits';
import type { MdxRule } from '../context';
import type { Scope } from '../scope';

export const targetComponents: MdxRule = {
  id: 'target-component',
  title: "The target's component",
  description: 'Imports a component from snippets/components/, where the target has one of that name.',
  apply(page, { scope }) {
    for (const element of page.elements()) {
      const own = element.ending === 'unclosed' ? undefined : findOwn(page, scope, element.name);
      if (!own) continue;
      page.claim(element);
      const edits = renameTags(page.document, element, own.name);
      const summary = `Use the target's <${own.name}>`;
      const renamed = scope.replace([element.name], { summary, edits, construct: element });
      if (own.name !== element.name) page.needImport(own, renamed);
      else scope.replaced([own.name], page.proposeImport(own));
    }
  },
};

function findOwn(page: Page, scope: Scope, name: string): TargetImport | undefined {
  if (!/^[A-Z]/.test(name) || scope.provides(name)) return undefined;
  const binding = scope.imports.get(name);
  if (!binding && page.target.components.has(name)) return undefined;
  const fileName = binding && posix.basename(binding.source.replace(/(\/index)?(\.\w+)?\/?$/, ''));
  const names = [name, binding?.imported === 'default' ? fileName : binding?.imported];
  return names.map((candidate) => (candidate ? page.places.component(candidate) : undefined)).find(Boolean);
}
