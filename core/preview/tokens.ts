// What a document lists beside its tree: tags, markers and expressions.
import type { Marker } from '../markdown/dialect';
import { firstEndingAfter, type Document } from '../markdown/document';
import { literalValue, type Expression } from '../markdown/javascript';
import { readTag, type Attribute } from '../markdown/tags';
import type { Range } from '../model/change';
import { attempt } from '../model/errors';
import { standsAsBlock } from '../rules/markdown/dropped-tags';
import { readCode } from '../rules/markdown/preformatted';
import type { MarkerPreview, PreviewSyntax, Raw, RawTag } from '../rules/preview-syntax';
import type { Piece } from './nesting';
import { rawTag, Unevaluated } from './raw';

export type Token = Range & { pieces: Piece[] };

const MARKER = 'marker';

function valueOf(node: Expression | undefined, code: string): unknown {
  return (node?.type === 'ObjectExpression' ? undefined : literalValue(node)) ?? new Unevaluated(code, node);
}

function propsOf(attributes: readonly Attribute[], text: string): RawTag['props'] {
  return Object.fromEntries(
    attributes.map(({ name, form, text: value, expression, valueRange: { start, end } }) => [
      name,
      form === 'flag' ? true : (value ?? valueOf(expression, text.slice(start, end))),
    ]),
  );
}

const jsonProps = (json: string): object => Object(attempt(() => JSON.parse(json))) as object;

export function tagFromMatch(match: RegExpExecArray, preview: Pick<MarkerPreview, 'tag'>, at: number): RawTag {
  const { tag = preview.tag ?? '', attributes = '', json = '{}', ...rest } = match.groups ?? {};
  const asHtml = `<a ${attributes}>`;
  const named = Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined));
  return rawTag(tag, at, { ...propsOf(readTag(asHtml, 0)?.attributes ?? [], asHtml), ...jsonProps(json), ...named });
}

/** `line` is what follows the marker on its line. A marker that the platform does not explain shows as written. */
export function markerPieces({ text }: Document, marker: Marker, preview: PreviewSyntax, line: Raw[] = []): Piece[] {
  const written = text.slice(marker.start, marker.end);
  for (const each of preview.markers ?? []) {
    const match = each.pattern.exec(written);
    if (!match) continue;
    const tag = { ...tagFromMatch(match, each, marker.start), title: line.length > 0 ? line : undefined };
    if (each.role === 'open') return [{ opens: tag, key: MARKER }];
    return each.role === 'alone' ? [tag] : each.role === 'close' ? [{ closes: MARKER }, ...line] : line;
  }
  return [...(preview.expand?.(written, marker.start) ?? [written]), ...line];
}

/** In text order. Markers that start a line are left out, because the tree has a heading for each. */
export function tokensOf(document: Document, preview: PreviewSyntax): Token[] {
  const { text, tags } = document;
  const slice = ({ start, end }: Range): string => text.slice(start, end);
  const token = ({ start, end }: Range, ...pieces: Piece[]): Token => ({ start, end, pieces });
  const elements = document.elements.flatMap((element) => {
    const { name, start, open, close, ending } = element;
    const tag = rawTag(name, start, propsOf(open.attributes, text));
    tag.written = standsAsBlock(document, element) ? 'block' : 'inline';
    if (ending === 'self-closing' || ending === 'void') return [token(open, tag)];
    const opener = token(open, { opens: tag, key: element });
    if (close) return [opener, token(close, { closes: element })];
    // An implied end has no text of its own, so it goes with the next tag.
    const next = ending === 'implied' && tags[firstEndingAfter(tags, element.end, (each) => each)];
    return next ? [opener, token({ start: next.start, end: next.start + 1 }, { closes: element })] : [opener];
  });
  return [
    ...elements,
    ...document.expressions.flatMap(({ node, ...range }) => {
      if (!node) return [];
      const value = valueOf(node, slice(range));
      const isText = typeof value === 'string' || typeof value === 'number';
      return token(range, isText ? String(value) : rawTag('#expression', range.start, { text: slice(range), node }));
    }),
    ...document.htmlComments.map((range) => token(range, rawTag('#comment', range.start, { text: slice(range) }))),
    ...document.rawTexts.map((range) =>
      token(range, text.startsWith('</pre>', range.end) ? readCode(slice(range)).text : slice(range)),
    ),
    ...document.indentedCode.map((code) => token(code, rawTag('#code', code.start, { text: code.value }))),
    ...document.autolinks.map((range) => {
      const address = slice(range).slice(1, -1);
      const href = address.includes(':') ? address : `mailto:${address}`;
      return token(range, rawTag('a', range.start, { href }, [address]));
    }),
    ...document.markers
      .filter(({ shape }) => shape === 'opaque')
      .map((marker) => token(marker, ...markerPieces(document, marker, preview))),
  ].sort((a, b) => a.start - b.start || a.end - b.end);
}
