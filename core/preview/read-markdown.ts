import type { Blockquote, Heading, Table } from 'mdast';
import { tokensWithin, type Document } from '../markdown/document';
import { rangeOf, type Nodes } from '../markdown/parse';
import { withEmoji } from '../rules/markdown/emoji';
import type { PreviewSyntax, Raw, RawTag } from '../rules/preview-syntax';
import { cutAtHalves, nest, type Piece } from './nesting';
import { isTag, rawTag } from './raw';
import { markerPieces, tagFromMatch, tokensOf } from './tokens';

const PLAIN: Partial<Record<Nodes['type'], string>> = {
  emphasis: 'em',
  strong: 'strong',
  delete: 'del',
  break: 'br',
  thematicBreak: 'hr',
};

/** A line of nothing but tags is no paragraph. */
function paragraphOf(run: Raw[], at: number): Raw[] {
  const shown = run.filter((raw) => isTag(raw) || raw.trim() !== '');
  return shown.every((raw) => isTag(raw) && raw.written === 'block') ? shown : [rawTag('p', at, {}, run)];
}

/** `headingIds` has the platform's id for each of the document's headings. */
export function readMarkdown(document: Document, preview: PreviewSyntax, headingIds: (string | undefined)[]): Raw[] {
  const tokens = tokensOf(document, preview);
  const markers = new Map(document.markers.map((marker) => [marker.start, marker]));
  const ids = new Map(document.headings.map((heading, index) => [heading, headingIds[index]]));
  const defined = document.links.filter((link) => link.type === 'definition');
  const definitions = new Map(defined.toReversed().map((link) => [link.identifier, link]));

  const urlOf = (node: { url: string } | { identifier: string }): string | undefined =>
    ('url' in node ? node : definitions.get(node.identifier))?.url;
  const inside = (node: Nodes): Piece[] => ('children' in node ? node.children.flatMap(read) : []);
  function wrap(name: string, node: Nodes, props: RawTag['props'] = {}): Piece[] {
    const { children, after } = nest(inside(node));
    return [rawTag(name, rangeOf(node).start, props, children), ...after];
  }

  function heading(node: Heading): Piece[] {
    const marker = markers.get(rangeOf(node).start);
    if (!marker) return wrap(`h${node.depth}`, node, { id: ids.get(node) });
    const { children, after } = nest(inside(node));
    return [...markerPieces(document, marker, preview, children), ...after];
  }

  function quote(node: Blockquote): Piece[] {
    const pieces = wrap('blockquote', node);
    const { at, children } = pieces[0] as RawTag;
    const words = children[0] && isTag(children[0]) ? children[0].children : [];
    const first = typeof words[0] === 'string' ? words[0] : '';
    for (const each of preview.quotes ?? []) {
      const match = each.pattern.exec(first);
      if (!match) continue;
      words[0] = first.slice(match[0].length);
      return pieces.with(0, { ...tagFromMatch(match, each, at), children });
    }
    return pieces;
  }

  function table(node: Table): RawTag {
    const [head = '', ...body] = node.children.map((row, index) => {
      const cells = row.children.map(
        (cell, column) => wrap(index ? 'td' : 'th', cell, { align: node.align?.[column] })[0] as RawTag,
      );
      return rawTag('tr', rangeOf(row).start, {}, cells);
    });
    const at = rangeOf(node).start;
    return rawTag('table', at, {}, [rawTag('thead', at, {}, [head]), rawTag('tbody', at, {}, body)]);
  }

  function read(node: Nodes): Piece[] {
    const at = rangeOf(node).start;
    switch (node.type) {
      case 'text':
        return [preview.emoji ? withEmoji(node.value) : node.value];
      case 'mdxFlowExpression':
      case 'mdxTextExpression':
        return tokensWithin(tokens, rangeOf(node)).flatMap(({ pieces }) => pieces);
      case 'paragraph':
        return cutAtHalves(inside(node), (run) => paragraphOf(run, at));
      case 'heading':
        return heading(node);
      case 'blockquote':
        return quote(node);
      case 'table':
        return [table(node)];
      case 'list':
        return wrap(node.ordered ? 'ol' : 'ul', node, { start: node.start });
      case 'listItem':
        return wrap('li', node, { checked: node.checked });
      case 'code':
        return [rawTag('#code', at, { text: node.value, info: `${node.lang ?? ''} ${node.meta ?? ''}`.trim() })];
      case 'inlineCode':
        return [rawTag('code', at, {}, [node.value])];
      case 'math':
      case 'inlineMath':
        return [rawTag('#math', at, { text: node.value, display: node.type === 'math' })];
      case 'link':
      case 'linkReference':
        return wrap('a', node, { href: urlOf(node) });
      case 'image':
      case 'imageReference':
        return [rawTag('img', at, { src: urlOf(node), alt: node.alt })];
      case 'footnoteReference':
        return [rawTag('sup', at, {}, [rawTag('a', at, { href: `#fn-${node.identifier}` }, [node.label ?? ''])])];
      case 'footnoteDefinition':
        return [rawTag('sup', at, {}, [node.label ?? '']), ...wrap('div', node, { id: `fn-${node.identifier}` })];
      default: {
        const name = PLAIN[node.type];
        return name ? wrap(name, node) : inside(node);
      }
    }
  }

  return nest(inside(document.tree)).children;
}
