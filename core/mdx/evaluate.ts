import { freeNames, literalValue, type Node } from '../markdown/javascript';
import type { Attribute } from '../markdown/tags';
import type { Range } from '../model/change';
import { newAddress, reportAddress, type Address } from '../rules/address';
import type { Page } from '../rules/page';
import type { Usage } from '../rules/source';
import { isDict } from '../script/values';
import { isRawImport } from './modules';
import type { Scope } from './scope';

/** A file that the bundler would have turned into an address. */
class Asset {
  constructor(
    readonly specifier: string,
    readonly file: string | undefined,
  ) {}
}

export interface Evaluated {
  value: string | Asset;
  /** The imports that it was worked out from. */
  uses: string[];
}

const DATA_FILE = /\.(json|ya?ml|[cm]?[jt]sx?)$/;
const ASSET_FILE = /\.(?!json|ya?ml|[cm]?[jt]sx?|mdx?|s?css)\w+$/i;

/** The text or the file that an expression stands for, where that is known without running anything. */
export function evaluate(page: Page, scope: Scope, node: Node | undefined): Evaluated | undefined {
  const uses: string[] = [];
  const load = (specifier: string, file: string | undefined, name: string): unknown => {
    if (isRawImport(specifier)) return file && scope.modules.text(file);
    if (ASSET_FILE.test(specifier)) return new Asset(specifier, file);
    return file && DATA_FILE.test(file) ? scope.modules.exported(file, name) : undefined;
  };

  const valueOf = (expression: Node | undefined): unknown => {
    switch (expression?.type) {
      case 'Identifier': {
        const binding = scope.imports.get(expression.name);
        if (!binding) return expression.name === 'frontMatter' ? page.document.frontmatter?.data : undefined;
        uses.push(binding.local);
        return load(binding.source, binding.file, binding.imported);
      }
      case 'MemberExpression':
      case 'OptionalMemberExpression': {
        const { object, property, computed } = expression;
        const key = !computed && property.type === 'Identifier' ? property.name : printed(valueOf(property));
        return member(valueOf(object), key);
      }
      case 'CallExpression': {
        if (expression.callee.type !== 'Identifier') return undefined;
        const { name } = expression.callee;
        const argument = valueOf(expression.arguments[0]);
        if (scope.themeName(name) === 'useBaseUrl') {
          uses.push(name);
          return withBaseUrl(argument);
        }
        if (name !== 'require' || typeof argument !== 'string') return undefined;
        return load(argument, scope.modules.resolve(argument, page.path), 'default');
      }
      case 'TemplateLiteral':
        return joined(
          expression.quasis.flatMap(({ value, tail }, index) =>
            tail ? [value.cooked] : [value.cooked, valueOf(expression.expressions[index])],
          ),
        );
      case 'BinaryExpression': {
        const sides = [valueOf(expression.left), valueOf(expression.right)];
        return expression.operator === '+' && sides.some((side) => typeof side === 'string')
          ? joined(sides)
          : undefined;
      }
      default:
        return literalValue(expression);
    }
  };

  const found = valueOf(node);
  const value = found instanceof Asset ? found : printed(found);
  if (value !== undefined) return { value, uses };
  // What is left takes longer to read, so prose in braces is ruled out first.
  const isCode = node && scope.missingIn(node).every((name) => name === 'require' || scope.declares(name));
  const computed = isCode ? scope.read(node, printed) : undefined;
  return node && computed !== undefined ? { value: computed, uses: freeNames(node) } : undefined;
}

/** What `useBaseUrl` gives, less the base. */
export const withBaseUrl = <T>(path: T): T | string =>
  typeof path === 'string' && /^[\w-]+([/.]|$)/.test(path) ? `/${path}` : path;

const printed = (value: unknown): string | undefined =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;

function joined(parts: unknown[]): string | undefined {
  const texts = parts.map(printed);
  return texts.includes(undefined) ? undefined : texts.join('');
}

function member(object: unknown, key: string | undefined): unknown {
  if (key === undefined) return undefined;
  if (object instanceof Asset || typeof object === 'string')
    return key === 'default' || key === 'src' ? object : undefined;
  const isData =
    Array.isArray(object) || isDict(object) || (!!object && Object.getPrototypeOf(object) === Object.prototype);
  return isData && Object.hasOwn(object, key) ? (object as Record<string, unknown>)[key] : undefined;
}

/** Like `evaluate`, for an attribute, which may be a plain string. */
export function evaluateAttribute(page: Page, scope: Scope, attribute: Attribute | undefined): Evaluated | undefined {
  if (attribute?.text !== undefined) return { value: attribute.text, uses: [] };
  return evaluate(page, scope, attribute?.expression);
}

/** The new address of what an expression stood for. */
export function addressOf(page: Page, at: Range, { value }: Evaluated, usage: Usage): Address {
  if (typeof value === 'string') return newAddress(page, at, value, usage);
  const found = value.file ? page.places.file(value.file) : page.places.address(value.specifier, 'embed');
  const fallback = value.specifier.replace(/^.*!/, '').replace(/^@site(\/static)?/, '');
  return reportAddress(page, at, fallback, 'embed', found);
}
