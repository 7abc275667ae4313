/** A copy of `set`, with `item` if it lacked it and without it otherwise. */
export function toggled<Item>(set: ReadonlySet<Item>, item: Item): Set<Item> {
  const copy = new Set(set);
  if (!copy.delete(item)) copy.add(item);
  return copy;
}
