import fc from 'fast-check';
import { expect, test } from 'vitest';
import { apply, isApplied, layOut } from '../../core/model/apply';
import type { Decisions } from '../../core/model/change';
import { compileAsMintlify, DOCUSAURUS_CONFIG, migrateFiles } from '../support/migrate';
import { fixtures } from './fixture-file';

const SEED = 20261222;
const bodies = fixtures.filter(({ platform }) => platform === 'docusaurus').flatMap(({ body }) => body ?? []);
const blocks = bodies.filter((body) => !/^(import|export) /m.test(body));

const prefixed = (body: string, first: string, rest: string) =>
  body
    .trimEnd()
    .split('\n')
    .map((line, index) => ((index === 0 ? first : rest) + line).trimEnd())
    .join('\n') + '\n';
const nestings = [
  (body: string) => body,
  (body: string) => `1. Item\n\n${prefixed(body, '   ', '   ')}`,
  (body: string) => `<div>\n\n${body}\n</div>\n`,
  (body: string) => `::::::tip Outer\n\n${body}\n::::::\n`,
];

const pages = fc
  .array(fc.tuple(fc.constantFrom(...blocks), fc.constantFrom(...nestings)), { minLength: 1, maxLength: 4 })
  .map((parts) => parts.map(([body, nest]) => nest(body)).join('\n'));

function propose(text: string) {
  const { proposals } = migrateFiles({ 'docusaurus.config.js': DOCUSAURUS_CONFIG, 'docs/page.md': text });
  return proposals[0];
}

test('under any decisions, bytes outside the applied changes are untouched', () => {
  const anyPage = fc.oneof(pages, fc.constantFrom(...bodies));
  fc.assert(
    fc.property(anyPage, fc.infiniteStream(fc.constantFrom('pending', 'accepted', 'rejected')), (text, states) => {
      const { source, changes } = propose(text);
      const decisions = Object.fromEntries(changes.map(({ id }) => [id, { state: states.next().value }])) as Decisions;
      const { output, placed } = layOut(source, changes, decisions);

      const without = (whole: string, ranges: { start: number; end: number }[]) =>
        ranges.reduceRight((rest, { start, end }) => rest.slice(0, start) + rest.slice(end), whole);
      const applied = changes.filter((change) => isApplied(change, decisions)).flatMap(({ edits }) => edits);
      const written = placed.filter((edit) => edit.applied).map((edit) => edit.output);
      expect(without(output, written)).toBe(
        without(
          source,
          applied.sort((a, b) => a.start - b.start || a.end - b.end),
        ),
      );

      const decidable = changes.filter(({ follows }) => !follows);
      expect(apply(source, changes, Object.fromEntries(decidable.map(({ id }) => [id, { state: 'rejected' }])))).toBe(
        text,
      );
      expect(new Set(changes.map(({ id }) => id)).size).toBe(changes.length);
    }),
    { seed: SEED, numRuns: 200 },
  );
});

test('constructs compile in any order, and inside lists, tags and admonitions', () => {
  fc.assert(
    fc.property(pages, (text) => {
      const { source, changes, failed } = propose(text);
      expect(failed).toBeUndefined();
      compileAsMintlify(apply(source, changes));
    }),
    { seed: SEED, numRuns: 300 },
  );
});

test("a change keeps its id when lines are added elsewhere, and twins' ids do not swap", () => {
  const idsOf = (text: string) => propose(`---\ntitle: Page\n---\n\n${text}`).changes.map(({ id }) => id);
  const twins = 'One\n\n<br>\n\nTwo\n\n<br>\n\nThree\n';
  expect(idsOf(`A new paragraph.\n\nAnd another.\n\n${twins}`)).toEqual(idsOf(twins));
  expect(idsOf(`Zero\n\n<br>\n\n${twins}`).slice(1)).toEqual(idsOf(twins));
});
