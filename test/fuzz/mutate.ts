import fc from 'fast-check';

/** CI uses one seed. `FUZZ_SEED=7 FUZZ_SCALE=20` looks elsewhere, and for longer. */
export const fuzzing = (runs: number) => ({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Math.ceil(runs * Number(process.env.FUZZ_SCALE ?? 1)),
  endOnFailure: true,
});

const PIECES = [
  ...'<>{}[]()"\'`$\\|*_#&:;,=!-/%\t\r\n\0\uFEFF\u2028\u2E26😀',
  ...['\n\n', '\r\n', '\n> ', '\n- ', '\n    ', '\n```', '\n---\n', '\n:::', '\n:::tip', '{%', '%}', '{/*', '*/}'],
  ...['<!--', '-->', '</', '/>', '<div>', '</div>', '<td>', '<![CDATA[', '&#x110000;', '%E0%A4', '../', 'https://'],
  ...['\nimport ', '\nexport ', '[block:', '[/block]', '__proto__', 'constructor', 'null', '1e999', '-1', '[]', '{}'],
  ...['\n<<<<<<< a\n', '\n=======\n', '\n>>>>>>> b\n'],
];

const mutation = fc.record({
  kind: fc.constantFrom('insert', 'insert', 'word', 'word', 'cut', 'repeat', 'copy', 'truncate'),
  at: fc.noBias(fc.nat(9999)),
  from: fc.noBias(fc.nat(9999)),
  length: fc.integer({ min: 1, max: 40 }),
  piece: fc.noBias(fc.constantFrom(...PIECES)),
});

export const mutations = fc.array(mutation, { minLength: 1, maxLength: 5 });

export function mutate(sample: string, steps): string {
  return steps.reduce((text, { kind, at, from, length, piece }) => {
    const place = (share) => Math.floor((share / 10_000) * (text.length + 1));
    const [head, tail] = [text.slice(0, place(at)), text.slice(place(at))];
    if (kind === 'insert') return head + piece + tail;
    if (kind === 'word') return head + tail.replace(/(?<=\W)(?:"[^"\n]*"(?=[,}\n])|\w+)/, () => piece);
    if (kind === 'cut') return head + tail.slice(length);
    if (kind === 'repeat') return head + tail.slice(0, length).repeat(30) + tail;
    return kind === 'copy' ? head + text.slice(place(from), place(from) + length * 3) + tail : head;
  }, sample);
}

/** Damaged copies of these samples. */
export const damaged = (...samples: string[]) =>
  fc.tuple(fc.noBias(fc.constantFrom(...samples)), mutations).map(([sample, steps]) => mutate(sample, steps));
