import { expect, test } from 'vitest';
import { withStableSpreads } from '../../scripts/stable-spread.js';

test('the build changes only objects that start with a spread and go on, and not what they hold', () => {
  const code = 'const a = { é: "😀" }; [{ ...a }, { ...a, b: { ...a, c: "{ ...a, d }" } }, [...[a], 1]]';
  const built = withStableSpreads('chunk.js', code);
  expect(built.split('...null, ')).toHaveLength(3);
  expect(eval(built)).toEqual(eval(code));
});
