const STEPS: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

/** How many rows a key moves in a list, if any. */
export function stepOfKey({ key }: { key: string }): number | undefined {
  return STEPS[key];
}
