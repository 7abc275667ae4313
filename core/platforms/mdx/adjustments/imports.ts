import { posix } from 'node:path';
import { attributeOf } from '../../../markdown/elements';
import { freeNames, spanOf } from '../../../markdown/javascript';
import { codeIn, declaredNames, importsIn, statementsOf } from '../../../markdown/page-code';
import { REACT_NAMES } from '../../../rules/components';
import { COMPONENTS } from '../components';
import { COMPONENTS_FILE } from '../components-file';
import type { Adjuster, Output, Proposed } from './adjuster';

export const imports: Adjuster = {
  id: 'portable-import',
  title: 'Portable import',
  description: "Imports a snippet by a relative path and hands it the components, and imports what a page's code uses.",
  adjust: (output) => [...missingImports(output), ...snippetImports(output)],
};

function relativeTo(stem: string, path: string): string {
  const relative = posix.relative(posix.dirname(`/${stem}`), path);
  return relative.startsWith('../') ? relative : `./${relative}`;
}

function snippetImports({ document, stem }: Output): Proposed[] {
  const proposed: Proposed[] = [];
  const snippets = new Set<string>();
  for (const { source, specifiers } of importsIn(document)) {
    const whole = specifiers.find(({ type }) => type === 'ImportDefaultSpecifier');
    if (whole && /\.mdx?$/.test(source.value)) snippets.add(whole.local.name);
    if (!source.value.startsWith('/')) continue;
    const path = relativeTo(stem, source.value);
    const { start, end } = spanOf(source);
    const text = path.replace(/['"\\]/g, '\\$&');
    proposed.push({ summary: `Import ${path}`, edits: [{ start: start + 1, end: end - 1, text }] });
  }
  for (const element of document.elements) {
    if (!snippets.has(element.name) || attributeOf(element, 'components')) continue;
    // Without a provider, an imported page has only the components that it is handed.
    const at = element.start + 1 + element.name.length;
    const edits = [{ start: at, end: at, text: ' components={props.components}' }];
    proposed.push({ summary: `Hand <${element.name}> the components`, edits });
  }
  return proposed;
}

/** Exported code lies outside the page's own function, so the components are not given to it. */
function missingImports({ document, stem }: Output): Proposed[] {
  const declared = declaredNames(document);
  const undeclared = (names: string[]): string[] => [...new Set(names)].filter((name) => !declared.has(name));
  const react = undeclared(codeIn(document).flatMap(freeNames)).filter((name) => REACT_NAMES.has(name));
  const hooks = react.filter((name) => name !== 'React');
  const inExports = undeclared(statementsOf(document).flatMap(freeNames));
  const components = inExports.filter((name) => COMPONENTS.has(name));
  const statements = [
    react.includes('React') && 'import React from "react";',
    hooks.length > 0 && `import { ${hooks.join(', ')} } from "react";`,
    components.length > 0 && `import { ${components.join(', ')} } from "${relativeTo(stem, `/${COMPONENTS_FILE}`)}";`,
  ].filter(Boolean);
  if (statements.length === 0) return [];
  const [script] = document.scripts;
  const at = script?.start ?? document.text.length;
  const text = `${script ? '' : '\n\n'}${statements.join('\n')}\n\n`;
  return [{ summary: `Import ${[...react, ...components].join(', ')}`, edits: [{ start: at, end: at, text }] }];
}
