// The ESLint rule that keeps imports flowing one way between the layers.
import { isBuiltin } from 'node:module';
import { dirname, relative, resolve, sep } from 'node:path';
import { root } from './paths.js';

const fromRoot = (path) => relative(root, path).split(sep).join('/');

// `to` matches a path from the root, `npm:PACKAGE` or `node:MODULE`.
const FORBIDDEN = [
  { from: /^core\//, to: /^(cli|electron|renderer)\//, why: 'core knows nothing of its hosts' },
  { from: /^core\/model\//, to: /^(core\/(?!model\/)|node:)/, why: 'core/model is pure and depends on no other layer' },
  { from: /^core\/sources\//, to: /^core\/targets\//, why: 'a source never imports a target' },
  { from: /^core\/targets\//, to: /^core\/sources\//, why: 'a target never imports a source' },
  {
    from: /^renderer\//,
    to: /^(core\/(?!model\/|api\/)|core\/api\/server|cli\/|electron\/|node:)/,
    why: 'the renderer imports only core/model and the contract in core/api',
  },
  { from: /^(cli|electron)\//, to: /^renderer\//, why: 'hosts serve the built renderer' },
  {
    from: /^electron\/(?!core-process\.ts)/,
    to: /^core\/(?!model\/|api\/(host|contract)$)/,
    why: 'core runs in the utility process, never in main',
  },
  { from: /^(?!core\/markdown\/)/, to: /^npm:satteri(\/|$)/, why: 'only core/markdown imports the parser' },
  { from: /^(?!core\/git\/)/, to: /^npm:isomorphic-git(\/|$)/, why: 'only core/git imports isomorphic-git' },
  { from: /^(?!electron\/)/, to: /^npm:electron(\/|$)/, why: 'only electron/ imports Electron' },
  { from: /^(?!renderer\/)/, to: /^npm:(react|react-dom|zustand|monaco-editor)(\/|$)/, why: 'UI stays in renderer/' },
  { from: /^/, to: /^test\//, why: 'source never imports tests' },
];

function targetOf(specifier, file) {
  if (specifier.startsWith('.')) return fromRoot(resolve(dirname(file), specifier));
  return isBuiltin(specifier) ? `node:${specifier}` : `npm:${specifier}`;
}

export const layersRule = {
  meta: { type: 'problem', schema: [], messages: { breach: "'{{specifier}}' cannot be imported here: {{why}}." } },
  create(context) {
    const rules = FORBIDDEN.filter(({ from }) => from.test(fromRoot(context.filename)));
    const check = ({ source }) => {
      if (typeof source?.value !== 'string') return;
      const target = targetOf(source.value, context.filename);
      const broken = rules.find(({ to }) => to.test(target));
      if (!broken) return;
      context.report({ node: source, messageId: 'breach', data: { specifier: source.value, why: broken.why } });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
