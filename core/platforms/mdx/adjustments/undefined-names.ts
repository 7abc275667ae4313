import { migrateMarker } from '../../../markdown/escape';
import { freeNames, spanOf, visitScript, type Node } from '../../../markdown/javascript';
import { declaredNames } from '../../../markdown/page-code';
import type { Edit, Range } from '../../../model/change';
import { REACT_NAMES } from '../../../rules/components';
import { COMPONENTS } from '../components';
import type { Adjuster, Proposed } from './adjuster';

/** What exists wherever a page is rendered, on a server too. */
const LANGUAGE_NAMES = new Set(
  `props undefined NaN Infinity Array Boolean Date Error Intl JSON Map Math Number Object Promise RegExp Set String URL
  URLSearchParams console parseInt parseFloat isNaN encodeURI decodeURI encodeURIComponent decodeURIComponent`.split(
    /\s+/,
  ),
);

export const undefinedNames: Adjuster = {
  id: 'undefined-name',
  title: 'Undefined name',
  description: "Reads a snippet's bare name from its props, and marks a page's code that would throw as it renders.",
  adjust({ document, page }) {
    const declared = declaredNames(document);
    const isDefined = (name: string): boolean =>
      declared.has(name) || LANGUAGE_NAMES.has(name) || REACT_NAMES.has(name) || COMPONENTS.has(name);
    const settle = (code: Node | undefined, range: Range, isAttribute: boolean): Proposed[] => {
      // A handler runs only in a browser, and may use any of its names.
      const names = code && !/Function/.test(code.type) ? freeNames(code).filter((name) => !isDefined(name)) : [];
      if (!code || names.length === 0) return [];
      if (!page && names.every((name) => /^[a-z_]/.test(name))) {
        return [{ summary: `Read ${names.join(', ')} from the snippet's props`, edits: propEdits(code, names) }];
      }
      const written = document.text.slice(range.start, range.end);
      const reason = `uses ${names.join(', ')}, which is not defined`;
      const text = isAttribute ? '' : migrateMarker(`this ${reason}: ${written}`);
      const edits = [{ start: range.start, end: range.end, text }];
      const loss = `${written.replace(/\s+/g, ' ').slice(0, 80)} ${reason}. Write what it showed by hand.`;
      return [{ summary: 'Take out code that cannot run', edits, risk: 'review', loss }];
    };
    return [
      ...document.expressions.flatMap((braces) => settle(braces.node, braces, false)),
      ...document.tags.flatMap(({ attributes }) => attributes.flatMap((item) => settle(item.expression, item, true))),
    ];
  },
};

function propEdits(code: Node, names: string[]): Edit[] {
  const edits: Edit[] = [];
  visitScript(code, (node, parent, key) => {
    if (node.type !== 'Identifier' || !names.includes(node.name)) return;
    if (/^(key|property)$/.test(key) && !(parent && 'computed' in parent && parent.computed)) return;
    const label = parent?.type === 'ObjectProperty' && parent.shorthand ? `${node.name}: ` : '';
    // A prop may be left out, and its members must then not throw.
    const guard = key === 'object' && parent?.type === 'MemberExpression' ? (parent.computed ? '?.' : '?') : '';
    edits.push({ ...spanOf(node), text: `${label}props.${node.name}${guard}` });
  });
  return edits;
}
