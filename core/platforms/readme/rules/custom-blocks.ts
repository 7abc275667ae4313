import type { ReadMeRule } from '../context';

export const customBlocks: ReadMeRule = {
  id: 'custom-block',
  title: 'Reusable block',
  description: 'Imports a block of custom_blocks as a snippet, on each page that uses it.',
  apply(page, { project, scope }) {
    for (const element of page.elements()) {
      const file = project.customBlocks.get(element.name);
      if (file === undefined || file === page.path || scope.declares(element.name)) continue;
      const snippet = page.places.snippet(file);
      if (!snippet) continue;
      page.claim(element);
      page.proposeImport({ name: element.name, path: snippet.path, isDefault: !project.componentFiles.has(file) });
    }
  },
};
