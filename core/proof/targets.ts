import type { Item } from './items';
import { Pool } from './match';

/**
 * The addresses that a source target may have become. Undefined for one that names nothing known,
 * such as a link that was broken already: any new target may then stand in for it.
 */
export type Rewrites = (target: string) => string[] | undefined;

export function isExternal(target: string): boolean {
  return /^(?!pathname:)([a-z][\w+.-]*:|\/\/)/i.test(target);
}

export function decoded(text: string): string {
  if (!text.includes('%')) return text;
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** One spelling for addresses that differ only in encoding or a trailing slash. */
export function plainAddress(target: string): string {
  return decoded(target).replace(/\/(?=[?#]|$)(?<=..)/, '');
}

/** The source's targets that the output lost, or put under another link's words. */
export function lostTargets(source: Item[], output: Item[], rewrites: Rewrites = keepsExternal): Item[] {
  if (source.length === 0) return [];
  const accepted = new Map<string, string[] | undefined>();
  const acceptedFor = ({ key }: Item): string[] | undefined => {
    if (!accepted.has(key)) accepted.set(key, rewrites(key)?.map(plainAddress));
    return accepted.get(key);
  };
  const takes = (item: Item, take: (address: string) => unknown): unknown =>
    take(plainAddress(item.key)) ?? acceptedFor(item)?.some(take);

  const labelled = new Pool(output, ({ label = '', key }) => `${label}\n${plainAddress(key)}`);
  const moved = source.filter((item) => !takes(item, (key) => labelled.take(`${item.label ?? ''}\n${key}`)));
  if (moved.length === 0) return [];
  // The same words on a link to somewhere else: the target was swapped, even if it is still on the page.
  const byLabel = new Pool(labelled.rest(), ({ label = '' }) => label);
  const swapped = moved.filter((item) => item.label && acceptedFor(item) && byLabel.take(item.label));
  const isSwapped = new Set(swapped);

  const byAddress = new Pool(byLabel.rest(), ({ key }) => plainAddress(key));
  const unpaired = moved.filter((item) => !isSwapped.has(item) && !takes(item, (key) => byAddress.take(key)));
  const standIns = new Pool(byAddress.rest(), ({ image }) => String(image ?? false));
  return [...swapped, ...unpaired.filter((item) => acceptedFor(item) || !standIns.take(String(item.image ?? false)))];
}

function keepsExternal(target: string): string[] | undefined {
  return isExternal(target) ? [] : undefined;
}
