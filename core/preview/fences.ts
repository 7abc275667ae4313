import type { ShownCode } from '../rules/preview-syntax';

/** The lines that a list such as `1,3-4` names. */
export function linesIn(list: string, code: string): number[] {
  const spans = [...list.matchAll(/(\d+)(?:\s*(?:-|\.{2,3})\s*(\d+))?/g)].map(
    ([, from, to = from]) => [Number(from), Number(to)] as const,
  );
  if (spans.length === 0) return [];
  return code
    .split('\n')
    .flatMap((_, index) => (spans.some(([from, to]) => from <= index + 1 && index < to) ? index + 1 : []));
}

/** For a platform whose fences have a language and nothing more. */
export const plainFence = (info: string, code: string): ShownCode[] => [
  { code, language: /^[^\s{]*/.exec(info)?.[0] ?? '', highlighted: [] },
];
