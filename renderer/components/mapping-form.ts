import type { ComponentMapping } from '../../core/api/contract';

export interface MappingForm {
  kind: 'component' | 'snippet' | 'children';
  component: string;
  snippet: string;
  /** Each prop's new name. An empty one drops the prop. */
  props: Record<string, string>;
}

export function formOf(props: readonly string[], mapping?: ComponentMapping): MappingForm {
  const form: MappingForm = {
    kind: 'component',
    component: '',
    snippet: '',
    props: Object.fromEntries(props.map((name) => [name, name])),
  };
  if (!mapping) return form;
  if (mapping === 'children') return { ...form, kind: 'children' };
  if ('snippet' in mapping) return { ...form, kind: 'snippet', snippet: mapping.snippet };
  const renamed = Object.entries(mapping.props ?? {}).map(([from, to]) => [from, to ?? ''] as const);
  return { ...form, component: mapping.component, props: { ...form.props, ...Object.fromEntries(renamed) } };
}

export function mappingOf({ kind, component, snippet, props }: MappingForm): ComponentMapping {
  if (kind === 'children') return kind;
  if (kind === 'snippet') return { snippet: snippet.trim() };
  const changed = Object.entries(props)
    .map(([from, to]) => [from, to.trim() || null] as const)
    .filter(([from, to]) => from !== to);
  return { component: component.trim(), ...(changed.length > 0 && { props: Object.fromEntries(changed) }) };
}
