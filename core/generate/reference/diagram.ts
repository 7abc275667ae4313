import { countEach } from '../../base/lists';
import { commonFolder } from '../../base/paths';
import type { CodeModule } from '../../code/types';
import { writeFence } from '../../markdown/escape';
import { blocks } from './markup';

const MAX_NODES = 24;
const MAX_EDGES = 60;

/** Which module imports which, in Mermaid. Too many modules are drawn as their folders. */
export function moduleDiagram(modules: CodeModule[]): string {
  const nodeOf = nodeNames(modules);
  const nodes = [...new Set(nodeOf.values())].sort();
  const ids = new Map(nodes.map((name, at) => [name, `m${at}`]));
  const idOf = (file: string): string | undefined => ids.get(nodeOf.get(file) ?? '');
  const imports = modules.flatMap(({ file, dependencies }) =>
    dependencies.map(idOf).flatMap((to) => (to && to !== idOf(file) ? `${idOf(file)} --> ${to}` : [])),
  );
  const weights = countEach(imports);
  if (nodes.length === 0) return '';
  const edges = [...weights]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MAX_EDGES)
    .map(([edge]) => edge);
  const linked = new Set(edges.flatMap((edge) => edge.split(' --> ')));
  const shown = nodes.filter(
    (name, at) => nodes.length <= MAX_NODES || (edges.length > 0 ? linked.has(`m${at}`) : at < MAX_NODES),
  );
  const labels = shown.map(
    (name) => `${ids.get(name)}["${name.replace(/[^\p{L}\d ./:_-]/gu, (mark) => `#${mark.codePointAt(0)};`)}"]`,
  );
  const cut = weights.size > edges.length ? ` The ${edges.length} most used of ${weights.size} are drawn.` : '';
  return blocks(
    edges.length > 0 && `An arrow leads from a module to one that it imports.${cut}`,
    writeFence(['flowchart LR', ...labels, ...edges.sort()].join('\n  '), 'mermaid'),
  );
}

/** By file. */
function nodeNames(modules: CodeModule[]): Map<string, string> {
  const fits = (names: Map<string, string>): boolean => new Set(names.values()).size <= MAX_NODES;
  const own = new Map(modules.map(({ file, name }) => [file, name]));
  if (fits(own)) return own;
  const root = commonFolder([...own.keys()]);
  const foldersOf = (file: string): string[] => file.slice(root.length).split('/').slice(0, -1);
  const atDepth = (depth: number): Map<string, string> =>
    new Map(modules.map(({ file, name }) => [file, foldersOf(file).slice(0, depth).join('/') || name]));
  const deepest = modules.reduce((most, { file }) => Math.max(most, file.split('/').length), 1);
  for (let depth = deepest; depth > 1; depth--) if (fits(atDepth(depth))) return atDepth(depth);
  return atDepth(1);
}
