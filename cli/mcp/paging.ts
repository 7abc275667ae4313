import { z } from 'zod';

/** Clients cut off a result of more than about 25,000 tokens. */
const PAGE_CHARACTERS = 40_000;

export const PAGING = {
  offset: z.int().min(0).default(0).describe('Where to go on: the nextOffset of the last result'),
  limit: z.int().min(1).max(1000).default(100).describe('The most items to return'),
};

/** A long list, with what is said of it as a whole. */
export interface Listing {
  items: readonly unknown[];
  about?: object;
}

/** A page has at least one item, so that paging always ends. */
export function pageOf(name: string, { items, about }: Listing, offset: number, limit: number): object {
  const page: unknown[] = [];
  let size = 0;
  for (const item of items.slice(offset, offset + limit)) {
    size += JSON.stringify(item).length;
    if (size > PAGE_CHARACTERS && page.length > 0) break;
    page.push(item);
  }
  const end = offset + page.length;
  return { ...about, total: items.length, nextOffset: end < items.length ? end : undefined, [name]: page };
}
