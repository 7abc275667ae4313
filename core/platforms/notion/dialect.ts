import type { Dialect } from '../../markdown/dialect';
import { findDirectives } from '../../mdx/directives';
import { EXPORT_DIALECT } from './html';
import { formatOf } from './names';

/** Notion escapes no dollar sign, so an equation is told from two prices by the spaces and digits around its ends. */
const EQUATION = /^[ \t>]*\$\$|(?<![\w$])\$(?![\s$])[^$\n]{1,999}(?<!\s)\$(?!\w)/m;

/** Nothing in a CSV is Markdown, so all of it is one marker. */
const CSV_DIALECT: Dialect = {
  syntax: 'commonmark',
  math: false,
  indentedCode: false,
  findMarkers(text) {
    const start = text.search(/\S/);
    return start < 0 ? [] : [{ kind: 'database', shape: 'opaque', start, end: text.trimEnd().length }];
  },
};

export function notionDialect(path: string, text: string): Dialect {
  if (formatOf(path) === 'html') return EXPORT_DIALECT;
  if (formatOf(path) === 'csv') return CSV_DIALECT;
  // Notion fences all code. What it indents are the children of a block.
  return { syntax: 'commonmark', math: EQUATION.test(text), indentedCode: false, findMarkers: findDirectives };
}
