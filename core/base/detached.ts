/** A copy to keep. A slice of a page would keep the whole page in memory. */
export const detached = (slice: string): string => ` ${slice}`.slice(1);
