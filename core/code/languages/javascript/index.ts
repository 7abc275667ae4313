import type { Node } from 'web-tree-sitter';
import type { Language, FileContents, Source } from '../../language';
import { blank } from '../shared/conditionals';
import { readCommonJs } from './commonjs';
import { fileDoc } from './docs';
import { ModuleExports } from './exports';
import { importsOf } from './imports';
import { resolve } from './resolve';

/** The grammar predates `export type *`, and `in` and `out` on type parameters. */
const NEWER_SYNTAX =
  /\btype(?<=export type)(?= \*)|\b(in out|in|out)(?<=[<,\n]\s{0,9}(?:in out|in|out))(?= [A-Z]\w*(?:[,>]| extends | = ))/g;

/** With those that the parser rescued from a syntax error. */
const statementsOf = (node: Node): Node[] =>
  node.namedChildren.flatMap((child) => (child.type === 'ERROR' ? statementsOf(child) : [child]));

function read(source: Source): FileContents {
  const statements = statementsOf(source.root);
  const exports = new ModuleExports(source);
  // A declaration file that is not a module declares globals.
  const isGlobal = /\.d\.[cm]?ts$/.test(source.path) && !statements.some(({ type }) => /^(im|ex)port_/.test(type));
  for (const node of statements) exports.addStatement(node, isGlobal || node.type === 'export_statement');
  readCommonJs(statements, exports);
  return { ...exports.finish(), imports: importsOf(source), doc: fileDoc(source) };
}

export const javascript: Language = {
  id: 'javascript',
  grammars: { '.js': 'javascript', '.jsx': 'javascript', '.mjs': 'javascript', '.cjs': 'javascript' },
  partStart: /^(?=\/\*\*|(?:export|import|function|class|const|module\.exports|exports)\b)(?<!(?:\*\/|^@.*)\r?\n)/gm,
  read,
  resolve,
  moduleName: ({ file }) => file.replace(/(\/index)?(\.d)?\.\w+$/, ''),
};

export const typescript: Language = {
  ...javascript,
  id: 'typescript',
  prepare: (text) => text.replace(NEWER_SYNTAX, blank),
  grammars: { '.ts': 'typescript', '.mts': 'typescript', '.cts': 'typescript', '.tsx': 'tsx' },
};
