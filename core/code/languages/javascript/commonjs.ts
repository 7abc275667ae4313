import type { Node } from 'web-tree-sitter';
import { valued } from './declarations';
import { isInternal } from './docs';
import type { ModuleExports } from './exports';
import { unwrapped } from './functions';
import { required } from './imports';
import { nameOf } from './members';

const EXPORTS = /^(module\.)?exports$/;

/** The targets and the value of `a = b = value`, or of `var a = b = value`. */
function chainOf(start: Node): { targets: string[]; value: Node | null } {
  const targets: string[] = [];
  let node: Node | null = start;
  while (node?.type === 'assignment_expression' || node?.type === 'variable_declarator') {
    const left = node.childForFieldName('left') ?? node.childForFieldName('name');
    targets.push(left?.text.replace(/\[["']([\w$]+)["']\]/g, '.$1') ?? '');
    node = unwrapped(node.childForFieldName('right') ?? node.childForFieldName('value'));
  }
  return { targets, value: node };
}

function exportProperties(object: Node, exports: ModuleExports): void {
  for (const entry of object.namedChildren) {
    const key = entry.childForFieldName('key') ?? entry.childForFieldName('name');
    const spread = entry.type === 'spread_element' && required(entry.firstNamedChild);
    if (spread) exports.exportAll(spread.specifier);
    else if (entry.type === 'shorthand_property_identifier') exports.exportLocal(entry.text, entry.text);
    else if (key && key.type !== 'computed_property_name')
      exports.exportValue(nameOf(key), entry.childForFieldName('value') ?? entry, entry);
  }
}

/** `Name.prototype.method = function () {}`, the way classes were written before `class`. */
function addMethod(parent: string, name: string, value: Node, statement: Node, exports: ModuleExports): void {
  const [found] = valued({ name, parent, statement, nameNode: statement }, value, name, exports.source);
  if (found?.kind !== 'function' || name.startsWith('_') || isInternal(found.doc)) return;
  exports.declarations.push({ ...found, kind: 'method', signature: found.signature?.replace(/function ?/, '') });
}

/** Reads what top-level statements assign to `module.exports`, to `exports` and to prototypes. */
export function readCommonJs(statements: Node[], exports: ModuleExports): void {
  for (const statement of statements) {
    if (!/^(expression_statement|(lexical|variable)_declaration)$/.test(statement.type)) continue;
    for (const expression of statement.namedChildren) {
      const [target, argument, descriptor] = expression.childForFieldName('arguments')?.namedChildren ?? [];
      if (target && argument && EXPORTS.test(target.text)) {
        const callee = expression.childForFieldName('function')?.text;
        if (callee === 'Object.assign') exportProperties(argument, exports);
        else if (callee === 'Object.defineProperty' && descriptor && nameOf(argument) !== '__esModule')
          exports.exportValue(nameOf(argument), descriptor, statement);
      }
      const { targets, value } = chainOf(expression);
      const local = expression.type === 'variable_declarator' ? targets[0] : undefined;
      if (!value || /^(void 0|undefined)$/.test(value.text)) continue;
      for (const assigned of targets) {
        const name = assigned === 'module.exports' ? 'default' : /^(?:module\.)?exports\.([\w$]+)$/.exec(assigned)?.[1];
        const [, owner, method] = /^([\w$]+)(?:\.prototype)?\.([\w$]+)$/.exec(assigned) ?? [];
        if (name && local) exports.exportLocal(name, local);
        else if (assigned === 'module.exports' && value.type === 'object') exportProperties(value, exports);
        else if (name && name !== '__esModule') exports.exportValue(name, value, statement);
        else if (owner && method) addMethod(owner, method, value, statement, exports);
      }
    }
  }
}
