// Draws a tag that its platform has explained.
import type { CalloutKind } from '../model/constructs';
import type { BoxNode, PreviewNode, Shape } from '../model/views/preview';
import type { Lookup, Raw, RawTag, TagPreview } from '../rules/preview-syntax';
import { plainFence } from './fences';
import { classesOf, isTag, lookUp, textOf } from './raw';
import { imageAt, linkTo, valueOf, webUrl, wordsOf, type DrawScope } from './scope';

const TONES: readonly string[] = ['note', 'tip', 'info', 'warning', 'danger', 'success'] satisfies CalloutKind[];

export function box(kind: BoxNode['kind'], label: string, children: PreviewNode[], more?: Partial<BoxNode>): BoxNode {
  return { type: 'box', kind, label, title: label ? [label] : [], children, ...more };
}

export function codeOf(info: string, code: string, { pane }: DrawScope): Shape {
  const fence = pane.platform.preview.fence ?? plainFence;
  const blocks = fence(info, code).map((shown): Shape => ({ type: 'code', ...shown }));
  return blocks.length === 1 && blocks[0] ? blocks[0] : box('code-group', '', blocks);
}

/** Gives each tab the title and the choice that its list has for it. */
function withTabsSettled(children: Raw[], chosen: unknown, labels: unknown): Raw[] {
  const listed = (Array.isArray(labels) ? labels : []) as (Record<string, unknown> | undefined)[];
  let index = 0;
  return children.map((child) => {
    if (!isTag(child)) return child;
    const { value } = child.props;
    const label = listed.find((each) => each?.value === value)?.label;
    const isChosen = index++ === chosen || (value !== undefined && value === chosen);
    return {
      ...child,
      props: { ...(label !== undefined && { label }), ...child.props, ...(isChosen && { '#chosen': true }) },
    };
  });
}

/** `used` collects the descendants that were read as values. */
export function construct(
  tag: RawTag,
  how: TagPreview,
  scope: DrawScope,
  used: Set<RawTag>,
  draw: (raws: Raw[]) => PreviewNode[],
): PreviewNode[] {
  const value = (lookup: Lookup | undefined): unknown => {
    const found = lookUp(tag, lookup, used);
    return found.content ? textOf(found.content) : valueOf(found.value, scope);
  };
  const words = (lookup: Lookup | undefined): string | undefined => wordsOf(value(lookup));
  const label = (tag.title ? textOf(tag.title) : (words(how.title) ?? '')).trim();
  const address = words(how.address);
  switch (how.as) {
    case 'hidden':
    case 'include':
      return [];
    case 'contents':
      return draw(tag.children);
    case 'table':
      return draw([{ ...tag, name: 'table', props: {} }]);
    case 'link': {
      const children = draw(tag.children);
      if (address === undefined) return [{ type: 'element', tag: 'span', attributes: {}, children }];
      return [
        { type: 'link', link: linkTo(address, scope), children: children.length > 0 ? children : [label || address] },
      ];
    }
    case 'image':
      return [imageAt(value(how.address), label, Number(words('width')?.replace(/px$/, '')) || undefined, scope)];
    case 'embed':
      return [
        { type: 'placeholder', label: `Embedded <${tag.name}>`, address: address ?? '', url: webUrl(address ?? '') },
      ];
    case 'math':
      return [{ type: 'math', tex: words(how.text) ?? textOf(tag.children), display: tag.written !== 'inline' }];
    case 'code': {
      const named = [tag, ...tag.children.filter(isTag)]
        .flatMap(classesOf)
        .find((name) => name.startsWith('language-'));
      const language = words(how.language) ?? named?.slice('language-'.length) ?? '';
      const code = (words(how.text) ?? textOf(tag.children)).replace(/^\n+|\n+$/g, '');
      return [{ type: 'code', code, language, title: label || undefined, highlighted: [] }];
    }
  }

  const { tone } = how;
  const toneWord = typeof tone === 'object' ? (words(tone.from)?.toLowerCase() ?? '') : (tone ?? '');
  const renamed = typeof tone === 'object' && Object.entries(tone.tones ?? {}).find(([word]) => word === toneWord)?.[1];
  const open = value(how.open);
  const richTitle = tag.title ?? lookUp(tag, how.title, used).content;
  const more: Partial<BoxNode> = {
    ...(richTitle && { title: draw(richTitle) }),
    note: words(how.note),
    tone: renamed || (TONES.includes(toneWord) ? (toneWord as CalloutKind) : undefined),
    open: tag.props['#chosen'] === true || (open !== undefined && open !== false && open !== 'false'),
    count: Number(words(how.count)) || undefined,
    link: address === undefined ? undefined : linkTo(address, scope),
  };
  const children =
    how.as === 'tabs' ? withTabsSettled(tag.children, value(how.chosen), value(how.labels)) : tag.children;
  return [box(how.as, label, draw(children), more)];
}
