import slugify from '@sindresorhus/slugify';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { headingSlug, slugOfEncoded } from '../../core/platforms/mintlify/headings';

test('encoded text gets the slug that the library behind Mintlify gives it', () => {
  const piece = fc.oneof(
    fc.string({ maxLength: 4 }),
    fc.constantFrom("'s", "'t", '(s)', '-t', '-', '_', 'é', '設', '&', '♥'),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const encoded = encodeURIComponent(pieces.join(''));
      const options = { decamelize: false, lowercase: false, preserveCharacters: ['%', '_'] };
      expect(slugOfEncoded(encoded)).toBe(slugify(encoded, options));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('a lone s or t joins the word before it, as in the version of that library that Mintlify pins', () => {
  expect(['Find user(s)', 'The -t flag'].map(headingSlug)).toEqual(['find-users', 'thet-flag']);
});
