// What the values and addresses of one file stand for. Nothing is run: a name is looked up, or it stays code.
import { literalValue, type Node } from '../markdown/javascript';
import type { PreviewLink, Shape } from '../model/views/preview';
import { decodePath, isExternal } from '../rules/address';
import type { RawTag } from '../rules/preview-syntax';
import type { PageFile } from './files';
import type { PreviewedPlatform } from './platforms';
import { Unevaluated } from './raw';

export interface Pane {
  platform: PreviewedPlatform;
  page: string;
  /** The id of an image file of this side's site. */
  imageId(path: string): string | undefined;
  /** For an offset into the page, or into one of its snippets. */
  toSourceOffset(offset: number, path: string): number;
  /** How many more snippets may be shown. A few files that include each other twice would otherwise never end. */
  snippetsLeft: number;
}

export interface DrawScope {
  pane: Pane;
  file: PageFile;
  /** For a snippet: the scope that includes it, where, and with what props. */
  host?: { scope: DrawScope; at: number; props: RawTag['props'] };
}

const SNIPPET_SPAN = 2 ** 16;

/** All that a snippet holds lies between its tag's offset and the next one. */
export function positionOf(offset: number, { pane, file, host }: DrawScope, fraction = 0): number {
  const own = pane.toSourceOffset(offset, file.path) + fraction;
  return host ? positionOf(host.at, host.scope, Math.min(own + 1, SNIPPET_SPAN - 1) / SNIPPET_SPAN) : own;
}

export function valueOfNode(node: Node | undefined, scope: DrawScope): unknown {
  const { syntax, preview } = scope.pane.platform;
  const own = (values: Record<string, unknown> = {}, name: string): unknown =>
    Object.hasOwn(values, name) ? values[name] : undefined;
  if (node?.type === 'Identifier') {
    const specifier = scope.file.names.get(node.name);
    if (preview.addressCalls && /\.(png|jpe?g|gif|svg|webp|avif|mp4|pdf)$/i.test(specifier ?? '')) return specifier;
    return syntax?.bareSnippetProps ? own(scope.host?.props, node.name) : undefined;
  }
  if (node?.type === 'ObjectExpression') {
    // An image that has a file for each theme is shown in its light one.
    const light = node.properties.find(
      (each) => each.type === 'ObjectProperty' && 'name' in each.key && each.key.name === 'light',
    );
    return light?.type === 'ObjectProperty' ? valueOfNode(light.value, scope) : undefined;
  }
  if (node?.type === 'CallExpression' && node.callee.type === 'Identifier')
    return preview.addressCalls?.includes(node.callee.name) ? valueOfNode(node.arguments[0], scope) : undefined;
  if (node?.type !== 'MemberExpression' || node.computed || node.property.type !== 'Identifier')
    return literalValue(node);
  const { object, property } = node;
  if (object.type !== 'Identifier') return property.name === 'default' ? valueOfNode(object, scope) : undefined;
  if (object.name === 'props' && !syntax?.bareSnippetProps) return own(scope.host?.props, property.name);
  return /^frontmatter$/i.test(object.name) ? own(scope.file.frontmatter, property.name) : undefined;
}

export const valueOf = (value: unknown, scope: DrawScope): unknown =>
  value instanceof Unevaluated ? (valueOfNode(value.node, scope) ?? value) : value;

export function wordsOf(value: unknown): string | undefined {
  if (value instanceof Unevaluated) return value.code;
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

export function webUrl(address: string): string | undefined {
  const url = address.startsWith('//') ? `https:${address}` : address;
  return /^https?:\/\//i.test(url) && URL.canParse(url) ? url : undefined;
}

export function linkTo(href: string, { pane, file }: DrawScope): PreviewLink {
  const fragment = href.includes('#') ? decodePath(href.slice(href.indexOf('#') + 1)) : '';
  if (href.startsWith('#')) return { kind: 'page', page: pane.page, fragment };
  const place = pane.platform.resolve(href, 'link', file.path, pane.page);
  if (place && 'page' in place) return { kind: 'page', page: place.page, fragment };
  const url = webUrl(place && 'url' in place ? place.url : href);
  return url ? { kind: 'external', url } : { kind: 'inert', href };
}

export function imageAt(source: unknown, alt: string, width: number | undefined, { pane, file }: DrawScope): Shape {
  const address = wordsOf(source) ?? '';
  if (source instanceof Unevaluated) return { type: 'placeholder', label: 'Image with a computed address', address };
  if (/^data:image\/[\w+.-]+[;,]/i.test(address)) return { type: 'image', alt, width, dataUrl: address };
  const place = pane.platform.resolve(address, 'embed', file.path, pane.page);
  const id = place && 'file' in place ? pane.imageId(place.file) : undefined;
  if (id) return { type: 'image', alt, width, id };
  const suffix = alt && `: ${alt}`;
  return isExternal(address)
    ? { type: 'placeholder', label: `Remote image${suffix}`, address, url: webUrl(address) }
    : { type: 'placeholder', label: `Image not found${suffix}`, address, isFault: true };
}
