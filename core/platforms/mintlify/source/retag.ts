import { writeProps } from '../../../markdown/escape';
import type { Edit } from '../../../model/change';
import type { TargetSyntax } from '../../../model/constructs';
import type { Meaning } from './constructs';

/** What an opening tag needs to become the target's: its name, the props to add, and the edits to those it has. */
export function retag(
  target: TargetSyntax,
  { construct, renames = {} }: Meaning,
  attributes: { name: string; start: number }[],
  id?: string,
): { name: string; added: string; edits: Edit[] } {
  const { name, props } = target.write(construct);
  const newName = (old: string): string => (Object.hasOwn(renames, old) ? renames[old] : undefined) ?? old;
  const given = new Set(attributes.map((attribute) => newName(attribute.name)));
  const missing = Object.entries({ ...props, id }).filter(([prop, value]) => value !== '' && !given.has(prop));
  const edits = attributes
    .filter((attribute) => newName(attribute.name) !== attribute.name)
    .map(({ name: old, start }) => ({ start, end: start + old.length, text: newName(old) }));
  return { name, added: writeProps(Object.fromEntries(missing)), edits };
}
