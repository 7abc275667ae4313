// A page as it is written, whatever its format: Markdown, tags and markers, all as tags. Nothing in it is safe yet.
import type { Expression } from '../markdown/javascript';
import type { Lookup, Raw, RawTag } from '../rules/preview-syntax';

/** A value that only running the page would give. */
export class Unevaluated {
  constructor(
    readonly code: string,
    readonly node?: Expression,
  ) {}
}

export const rawTag = (name: string, at: number, props: RawTag['props'] = {}, children: Raw[] = []): RawTag => ({
  name,
  at,
  props,
  children,
});

export const isTag = (raw: Raw): raw is RawTag => typeof raw !== 'string';

export function textOf(raws: readonly Raw[]): string {
  const textOfTag = ({ name, props, children }: RawTag): string => {
    if (name === 'br') return '\n';
    return name === '#code' || name === '#expression' ? String(props.text) : textOf(children);
  };
  return raws.map((raw) => (isTag(raw) ? textOfTag(raw) : raw)).join('');
}

export const classesOf = ({ props }: RawTag): string[] => String(props.class ?? props.className ?? '').split(/\s+/);

const SELECTOR = /^([^[]+)\[([^=]+)=(.*)\]$/;

export function matches(tag: RawTag, selector: string): boolean {
  if (selector === tag.name) return true;
  if (!selector.startsWith(tag.name)) return false;
  if (selector[tag.name.length] === '.') return classesOf(tag).includes(selector.slice(tag.name.length + 1));
  const [, name, attribute = '', value] = SELECTOR.exec(selector) ?? [];
  return name === tag.name && tag.props[attribute] === value;
}

/** The nearest match. A tag of the same kind as `parent` keeps its own. */
function descendant(parent: RawTag, selector: string): RawTag | undefined {
  for (let level = parent.children.filter(isTag); level.length > 0;) {
    const found = level.find((tag) => matches(tag, selector));
    if (found) return found;
    level = level.filter(({ name }) => name !== parent.name).flatMap(({ children }) => children.filter(isTag));
  }
  return undefined;
}

/** Gives a prop's value, or a descendant, which is then added to `used`. */
export function lookUp(
  tag: RawTag,
  lookup: Lookup | undefined,
  used: Set<RawTag>,
): { value?: unknown; content?: Raw[] } {
  for (const choice of lookup?.split('|') ?? []) {
    const [, selector, attribute = choice] = /^<(.+)>(.*)$/.exec(choice) ?? [];
    const holder = selector ? descendant(tag, selector) : tag;
    if (!holder || (attribute && !Object.hasOwn(holder.props, attribute))) continue;
    if (selector) used.add(holder);
    return attribute ? { value: holder.props[attribute] } : { content: holder.children };
  }
  return {};
}
