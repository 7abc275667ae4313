export interface Figure {
  name: string;
  value: number;
  unit: string;
  /** The benchmark fails above this. */
  limit?: number;
}

/** `folder` is empty, and is removed afterwards. */
export type Benchmark = (options: { folder: string; pages: number }) => AsyncIterable<Figure>;

export function percentile(values: number[], rank: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * rank) / 100) - 1] ?? NaN;
}

export const median = (values: number[]): number => percentile(values, 50);
