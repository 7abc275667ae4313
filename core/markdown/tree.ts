import type { Nodes, Parents } from 'mdast';
import type { Range } from '../model/change';

export function rangeOf(node: Nodes): Range {
  return { start: node.position?.start.offset ?? 0, end: node.position?.end.offset ?? 0 };
}

/** Visits nodes in document order. Returning `false` skips a node's children. */
export function walk(root: Nodes, visit: (node: Nodes, parent: Nodes | undefined, depth: number) => unknown): void {
  if (visit(root, undefined, 0) === false || !('children' in root)) return;
  const parents: Parents[] = [root];
  const nextChild = [0];
  for (let depth = 0; depth >= 0;) {
    const parent = parents[depth] as Parents;
    const node = parent.children[(nextChild[depth] as number)++];
    if (!node) depth--;
    else if (visit(node, parent, depth + 1) !== false && 'children' in node) {
      parents[++depth] = node;
      nextChild[depth] = 0;
    }
  }
}
