// Turns what is written into what a reader of its platform sees. All that it gives has passed the allow list.
import { isComponentName, isHtmlName, isVoidName } from '../markdown/elements';
import type { Node } from '../markdown/javascript';
import type { PreviewNode, Shape } from '../model/views/preview';
import type { Raw, RawTag } from '../rules/preview-syntax';
import { HTML_TAGS, NEVER_RUN, SAFE_TAGS, safeAttributes } from './allow-list';
import { box, codeOf, construct } from './constructs';
import { drawingUrl } from './drawing';
import { isMarkdownImport, tagPreviewOf } from './files';
import { isTag, lookUp, textOf } from './raw';
import { positionOf, valueOf, valueOfNode, wordsOf, type DrawScope } from './scope';

const MAX_CHIP_LENGTH = 400;
const HOLDS_NO_TEXT = /^(table|thead|tbody|tfoot|tr|ul|ol|dl)$/;

const chip = (label: string, code: string, isFault?: boolean): Shape => ({
  type: 'chip',
  label,
  code: code.trim().slice(0, MAX_CHIP_LENGTH),
  isFault,
});

const propsAsWritten = ({ props }: RawTag): string =>
  Object.entries(props)
    .map(([name, value]) =>
      value === true ? name : `${name}=${typeof value === 'string' ? `"${value}"` : (wordsOf(value) ?? '{…}')}`,
    )
    .join(' ')
    .slice(0, MAX_CHIP_LENGTH);

/** Says why the platform leaves a tag out, if it does. */
function whyDropped({ name, written }: RawTag, { pane, file }: DrawScope): string | undefined {
  const { syntax } = pane.platform;
  if (!syntax || !written || name === '') return undefined;
  if (!isComponentName(name))
    return written === 'block' && !syntax.keepsBlockTag(name)
      ? `${syntax.label} drops <${name}> with all that is in it`
      : undefined;
  if (syntax.components.has(name) || file.names.has(name.split('.')[0] ?? '')) return undefined;
  return `${syntax.label} has no <${name}>, and shows none of it`;
}

const isWithin = (scope: DrawScope | undefined, path: string): boolean =>
  !!scope && (scope.file.path === path || isWithin(scope.host?.scope, path));

function snippet(tag: RawTag, specifier: string, scope: DrawScope): Shape {
  const file = scope.file.includes.get(specifier);
  const fault = (label: string): Shape => ({ type: 'placeholder', label, address: specifier, isFault: true });
  if (!file) return fault('Snippet not found');
  if (isWithin(scope, file.path)) return fault('Snippet includes itself');
  if (scope.pane.snippetsLeft-- <= 0) return fault('Too many snippets to show');
  const props = Object.fromEntries(Object.entries(tag.props).map(([name, value]) => [name, valueOf(value, scope)]));
  const children = draw(file.body, {
    pane: scope.pane,
    file,
    host: { scope, at: tag.at, props: { children: textOf(tag.children), ...props } },
  });
  const faults = file.fault ? [chip('Does not compile', file.fault.message, true)] : [];
  return box('snippet', file.path, [...faults, ...children]);
}

function shapesOf(tag: RawTag, scope: DrawScope, used: Set<RawTag>): PreviewNode[] {
  const { name, props, children } = tag;
  const { preview, syntax, label } = scope.pane.platform;
  const inner = (raws: Raw[]): PreviewNode[] => draw(raws, scope, used);
  const text = wordsOf(props.text) ?? '';
  if (name === '#code') return [codeOf(wordsOf(props.info) ?? '', text, scope)];
  if (name === '#math') return [{ type: 'math', tex: text, display: props.display === true }];
  if (name === '#comment') return syntax ? [chip(`${label} cannot read this comment`, text, true)] : [];
  if (name === '#expression') return [wordsOf(valueOfNode(props.node as Node, scope)) ?? chip('Expression', text)];

  const inline = tag.written === 'inline';
  const dropped = whyDropped(tag, scope);
  if (dropped) return [box('dropped', dropped, inner(children), { inline })];
  if (NEVER_RUN.has(name.toLowerCase())) return [chip(`<${name}>`, `${propsAsWritten(tag)} ${textOf(children)}`)];
  const specifier = scope.file.names.get(name);
  if (isMarkdownImport(specifier)) {
    if (!inline || !syntax?.bareSnippetProps) return [snippet(tag, specifier, scope)];
    return [box('dropped', `${label} shows no snippet in a sentence`, [name], { inline })];
  }
  if (name === 'svg')
    return [{ type: 'image', alt: 'Drawing', dataUrl: drawingUrl(tag), width: Number(props.width) || undefined }];
  const how = tagPreviewOf(tag, preview.tags) ?? tagPreviewOf(tag, HTML_TAGS);
  if (how?.as === 'include') return [snippet(tag, String(lookUp(tag, how.address, used).value), scope)];
  if (how) return construct(tag, how, scope, used, inner);

  const safe = SAFE_TAGS.get(name);
  if (safe) {
    const kept = HOLDS_NO_TEXT.test(safe) ? children.filter((child) => isTag(child) || child.trim() !== '') : children;
    return [
      { type: 'element', tag: safe, attributes: safeAttributes(tag), children: isVoidName(safe) ? [] : inner(kept) },
    ];
  }
  if (name === '' || isHtmlName(name)) return inner(children);
  return [box('unknown', name, inner([...(tag.title ?? []), ...children]), { inline, note: propsAsWritten(tag) })];
}

export function draw(raws: readonly Raw[], scope: DrawScope, used = new Set<RawTag>()): PreviewNode[] {
  return raws.flatMap((raw): PreviewNode[] => {
    if (!isTag(raw)) return [raw];
    if (used.has(raw)) return [];
    const [first, ...rest] = shapesOf(raw, scope, used);
    const handlers = Object.entries(raw.props)
      .filter(([name]) => /^on[a-z]{3,}$/i.test(name))
      .map(([name, value]) => chip(name, wordsOf(value) ?? ''));
    if (first === undefined) return handlers;
    const place = {
      at: positionOf(raw.at, scope),
      anchor: wordsOf(raw.props.id ?? raw.props.name),
    };
    return [typeof first === 'string' ? first : { ...place, ...first }, ...rest, ...handlers];
  });
}
