/** For data of unknown shape: anything but a list counts as an empty one. */
export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
