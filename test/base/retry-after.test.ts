import { expect, onTestFinished, test, vi } from 'vitest';
import { retryAfterMs } from '../../core/base/retry-after';

test.each([
  ['120', 120_000],
  [' 1.5 ', 1500],
  ['0', 0],
  ['Wed, 21 Oct 2015 07:28:30 GMT', 30_000],
  ['Wed, 21 Oct 2015 07:00:00 GMT', 0],
  ['soon', undefined],
  [undefined, undefined],
])('Retry-After: %s asks for %s ms', (value, wait) => {
  vi.setSystemTime('2015-10-21T07:28:00Z');
  onTestFinished(() => void vi.useRealTimers());
  expect(retryAfterMs(new Headers(value === undefined ? {} : { 'Retry-After': value }))).toBe(wait);
});
