import { createElement, lazy, Suspense, type ReactElement, type ReactNode } from 'react';
import type { PreviewNode } from '../../core/model/views/preview';
import { Box } from './boxes';
import { Code } from './code';
import { Link } from './links';
import { Image, Placeholder } from './media';

const Math = lazy(() => import('./math'));

function drawNode(node: Exclude<PreviewNode, string>, key: number): ReactElement {
  const place = { 'data-at': node.at, 'data-anchor': node.anchor };
  switch (node.type) {
    case 'element': {
      const children = node.children.length > 0 ? draw(node.children) : undefined;
      // A paragraph of a page may hold blocks, which a <p> may not.
      if (node.tag === 'p')
        return (
          <div key={key} className="pv-p" {...node.attributes} {...place}>
            {children}
          </div>
        );
      const element = createElement(node.tag, { key, ...node.attributes, ...place }, children);
      return node.tag === 'table' ? (
        <div key={key} className="pv-table" tabIndex={0}>
          {element}
        </div>
      ) : (
        element
      );
    }
    case 'link':
      return (
        <Link key={key} link={node.link}>
          {draw(node.children)}
        </Link>
      );
    case 'box':
      return (
        <div key={key} className={`pv-box pv-${node.kind}${node.inline ? ' inline' : ''}`} {...place}>
          <Box node={node} draw={draw} />
        </div>
      );
    case 'code':
      return <Code key={key} node={node} />;
    case 'image':
      return <Image key={`${key} ${node.id ?? node.dataUrl}`} node={node} />;
    case 'math':
      return (
        <Suspense key={key} fallback={node.tex}>
          <Math tex={node.tex} display={node.display} />
        </Suspense>
      );
    case 'placeholder':
      return <Placeholder key={key} {...node} />;
    case 'chip':
      return (
        <span
          key={key}
          className="pv-chip"
          data-tone={node.isFault ? 'bad' : 'warn'}
          title="The preview does not run this"
        >
          <strong>{node.label}</strong> {node.code}
        </span>
      );
  }
}

export function draw(nodes: PreviewNode[]): ReactNode {
  return nodes.map((node, index) => (typeof node === 'string' ? node : drawNode(node, index)));
}
