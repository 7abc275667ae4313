import type { Range } from '../model/change';
import type { LineIndex } from '../model/lines';
import type { Declaration } from './language';
import { rangeOf, type ParsedSource } from './source';
import { bodyHash, signatureHash } from './tokens';
import type { CodeSymbol, LanguageId, Outcome, Parameter } from './types';

type Named = { parent?: string | null; name: string };

const bare = (name: string): string => name.replace(/^[*.\\]+/, '');

/** The code has the last word on what the parameters are. The doc adds what the code leaves out. */
function parametersOf({ parameters = [], doc }: Declaration): Parameter[] {
  const documented = new Map(doc?.parameters?.map((parameter) => [bare(parameter.name), parameter]));
  const positional = doc?.parameters?.filter(({ name }) => !name.includes('.'));
  return parameters.map((parameter, index) => {
    const isPattern = /^[{[]/.test(parameter.name);
    const told = isPattern ? positional?.[index] : documented.get(bare(parameter.name));
    return {
      name: parameter.name,
      type: parameter.type ?? told?.type,
      default: parameter.default ?? told?.default,
      optional: parameter.optional ?? told?.optional,
      description: parameter.description ?? told?.description,
    };
  });
}

function resultOf({ returnType, doc }: Declaration): Outcome | undefined {
  const type = returnType ?? doc?.returns?.type;
  const description = doc?.returns?.description;
  return type || description ? { type, description } : undefined;
}

function errorsOf({ throws, doc }: Declaration): Outcome[] {
  const documented = doc?.throws ?? [];
  const others = [...new Set(throws)].filter((name) => !documented.some(({ type }) => type === name));
  return [...documented, ...others.map((type) => ({ type }))];
}

/** A Python docstring lies inside the body that it describes. */
function bodyCode(source: ParsedSource, body: Range, doc: Range | undefined): string {
  const start = doc && doc.start >= body.start && doc.end <= body.end ? doc.end : body.start;
  return source.withoutComments({ start, end: body.end }).replace(/"""[^]*?"""/g, '');
}

export function toSymbol(found: Declaration, source: ParsedSource, lines: LineIndex, language: LanguageId): CodeSymbol {
  const { name, node, body, doc } = found;
  const range = rangeOf(node);
  const nameNode = found.nameNode ?? node.childForFieldName('name') ?? node;
  const signature =
    found.signature ?? source.code({ start: range.start, end: body?.startIndex ?? range.end }).replace(/ ?;$/, '');
  return {
    name,
    kind: found.kind,
    parent: found.parent ?? null,
    file: source.path,
    line: lines.positionAt(nameNode.startIndex).line,
    endLine: lines.positionAt(Math.max(range.start, range.end - 1)).line,
    signature,
    doc: doc?.text ?? '',
    description: doc?.description ?? doc?.text ?? '',
    language,
    module: '',
    parameters: parametersOf(found),
    returns: resultOf(found),
    throws: errorsOf(found),
    examples: doc?.examples ?? [],
    deprecated: found.deprecated || (doc?.deprecated ?? found.deprecated),
    overloads: found.overloads,
    decorators: found.decorators?.length ? found.decorators : undefined,
    isDefault: found.isDefault || undefined,
    range,
    docRange: doc?.range,
    signatureHash: signatureHash([signature, ...(found.overloads ?? [])].join('\n'), name),
    bodyHash: bodyHash(body ? bodyCode(source, rangeOf(body), doc?.range) : '', name),
  };
}

export const qualifiedName = ({ parent, name }: Named): string => (parent ? `${parent}.${name}` : name);

/** The top-level name that a symbol is reached through. */
export const topName = ({ parent, name }: Named): string => parent?.split('.', 1)[0] ?? name;

/** A symbol, or a member of one, under the name that it is exported by. */
export function renamed<T extends Named & { signature?: string }>(symbol: T, name: string): T {
  if (symbol.parent) return { ...symbol, parent: name + symbol.parent.slice(topName(symbol).length) };
  if (symbol.name === name) return symbol;
  const signature = symbol.signature?.replace(/[\w$]+/g, (word) => (word === symbol.name ? name : word));
  return { ...symbol, name, signature };
}
