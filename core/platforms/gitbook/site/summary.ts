import type { List, ListItem } from 'mdast';
import { parseMarkdown, walk, type Nodes } from '../../../markdown/parse';

export interface Entry {
  label: string;
  /** Absent for a group. */
  href?: string;
  /** A group's part of the address, where its heading gives one. */
  slug?: string;
  line: number;
  children: Entry[];
}

export function wordsIn(root: Nodes): string {
  let words = '';
  walk(root, (node) => void ((node.type === 'text' || node.type === 'inlineCode') && (words += node.value)));
  return words.replace(/\s+/g, ' ').trim();
}

/** The tree of a SUMMARY.md. A heading starts a group, which runs to the next heading or rule. */
export function readSummary(text: string): Entry[] {
  const top: Entry[] = [];
  let siblings = top;
  const nodes = parseMarkdown(text).children.filter(({ type }) => type !== 'yaml');
  for (const [index, node] of nodes.entries()) {
    if (node.type === 'list') siblings.push(...entriesOf(node));
    else if (node.type === 'thematicBreak') siblings = top;
    else if (node.type === 'heading' && (node.depth > 1 || index > 0)) {
      const anchor = node.children.find((child) => child.type === 'html')?.value ?? '';
      const slug = /\bid="([^"]+)"/.exec(anchor)?.[1];
      top.push({ label: wordsIn(node), slug, line: node.position?.start.line ?? 1, children: (siblings = []) });
    }
  }
  return top;
}

const entriesOf = (list: List): Entry[] => list.children.flatMap(entryOf);

function entryOf(item: ListItem): Entry[] {
  const children = item.children.flatMap((child) => (child.type === 'list' ? entriesOf(child) : []));
  const [first] = item.children;
  if (first?.type !== 'paragraph') return children;
  const line = first.position?.start.line ?? 1;
  const link = first.children.find((child) => child.type === 'link');
  if (link) return [{ label: link.title ?? wordsIn(link), href: link.url || undefined, line, children }];
  // GitBook takes a path with spaces, which Markdown does not.
  const [, label = wordsIn(first), href] = /^\[(.*)\]\((.+)\)$/.exec(wordsIn(first)) ?? [];
  return [{ label, href, line, children }];
}
