import type { Node } from 'web-tree-sitter';
import type { Declaration, Source } from '../../language';
import { qualifiedName } from '../../symbols';
import { definition, variables } from './definitions';
import { statementsOf } from './docs';

const BRANCH = /^((if|try|with)_statement|(elif|else|except|except_group|finally)_clause|block|ERROR)$/;
const MAIN_GUARD = /^(__name__ *== *["']__main__["']|["']__main__["'] *== *__name__)$/;

/** The statements that run in a scope, with those under `if`, `try` and `with`. */
export function flatten(block: Node | null | undefined): Node[] {
  return statementsOf(block).flatMap((node) => {
    if (!BRANCH.test(node.type)) return [node];
    return MAIN_GUARD.test(node.childForFieldName('condition')?.text ?? '') ? [] : flatten(node);
  });
}

const isOverload = ({ decorators }: Declaration): boolean =>
  decorators?.some((mark) => /[@.]overload$/.test(mark)) ?? false;

/** A name that is bound twice is one symbol. A `def` or `class` outranks an assignment; otherwise the first stands. */
function merge(first: Declaration, second: Declaration): Declaration {
  if (isOverload(first)) {
    const overloads = first.overloads ?? [first.signature ?? ''];
    if (isOverload(second)) overloads.push(second.signature ?? '');
    return { ...(isOverload(second) ? first : second), overloads, doc: second.doc ?? first.doc };
  }
  const [kept, other] = second.decorators && !first.decorators ? [second, first] : [first, second];
  return { ...kept, doc: kept.doc ?? other.doc };
}

function isPublicMember({ name, doc, decorators }: Declaration): boolean {
  if (name === '__init__' || name === '__call__') return true;
  return /^__\w+__$/.test(name) ? decorators !== undefined && doc !== undefined : !name.startsWith('_');
}

/** A class's docstring often describes the arguments of its constructor. */
function withClassDoc(member: Declaration, owner: Declaration): Declaration {
  if (member.kind !== 'constructor' || member.doc?.parameters?.length) return member;
  const parameters = member.parameters?.map((parameter) => {
    const told = owner.doc?.parameters?.find(({ name }) => name === parameter.name);
    return { ...parameter, type: parameter.type ?? told?.type, description: told?.description };
  });
  return { ...member, parameters };
}

/** What a module or class declares: all of a module's names, and the public members of its classes. */
export function declarationsIn(statements: Node[], source: Source, owner?: Declaration): Declaration[] {
  const parent = owner && qualifiedName(owner);
  const byName = new Map<string, Declaration>();
  const add = (found: Declaration): void => {
    const earlier = byName.get(found.name);
    byName.set(found.name, earlier ? merge(earlier, found) : found);
  };
  statements.forEach((node, index) => {
    if (node.type.endsWith('_definition')) add(definition(node, parent, source));
    else if (node.type === 'delete_statement') node.text.split(/[\s,()]+/).forEach((name) => byName.delete(name));
    else if (/^(expression|type_alias)_statement$/.test(node.type))
      variables(node, statements[index + 1], parent, source).forEach(add);
  });
  return [...byName.values()].flatMap((found) => {
    if (owner && !isPublicMember(found)) return [];
    if (found.kind === 'class' || found.kind === 'enum')
      return [found, ...declarationsIn(flatten(found.body), source, found)];
    return [owner ? withClassDoc(found, owner) : found];
  });
}
