import { attempt } from '../../../model/errors';

const STAND_IN =
  /example|sample|placeholder|your|dummy|fake|redacted|change_?me|replace|insert|x{4}|\*{3}|\.{3}|…|0{8}/i;
const VARIABLE = /[<>{}[\]]|^[$%@]\(?[A-Za-z_]+\)?%?$|^\$[A-Z_\d]+$/;
const WORDY = /pass|secret|token|test|demo|admin|key|p[a@4][s$5]{2}w|foo|here|hunter2|qwerty/i;
const MIN_DISTINCT = 6;

/** The share of characters that repeat or count on from the one before, as in `aaaa` or `1234abcd`. */
function shareInRuns(value: string): number {
  let count = 0;
  for (let at = 1; at < value.length; at++) {
    const step = value.charCodeAt(at) - value.charCodeAt(at - 1);
    if (step === 0 || step === 1) count++;
  }
  return count / value.length;
}

/** Whether a value in the form of a key only shows where one goes. */
export function isPlaceholder(value: string): boolean {
  // In a value as long as a private key, short words turn up by chance.
  if (value.length > 300) return /\.{3}|…|x{8}|example/i.test(value);
  const body = value.replace(/^([a-z]+[_-])+/, '');
  const isName = /^[A-Z]+([_-][A-Z]+)+$|^[a-z]+([_-][a-z]+)*$/.test(body);
  return (
    isName ||
    STAND_IN.test(value) ||
    VARIABLE.test(value) ||
    new Set(body).size < MIN_DISTINCT ||
    shareInRuns(body) > 0.6
  );
}

/** For a value with no known form: whether it looks made by a machine, or chosen to be hard to guess. */
export function looksReal(value: string): boolean {
  if (
    WORDY.test(value.replace(/%[\dA-F]{2}/g, '')) ||
    shareInRuns(value) > 0.35 ||
    !/\d/.test(value.replace(/^0x/, '')) ||
    !/[a-z]/i.test(value)
  )
    return false;
  const isCode = /^[A-Za-z_]\w*(\.[A-Za-z_]\w*)+$|\w\(|^(https?:|\.{0,2}\/)|^[a-z]+\d*([_-][a-z]+\d*|[_-]\d+)+$/i.test(
    value,
  );
  return !isCode && !/^[A-Za-z]+\d{1,4}$/.test(value);
}

/** Whether a JSON Web Token has expired, or is the one that tutorials show. */
export function isSpentToken(token: string): boolean {
  const payload = Buffer.from(token.split('.')[1] ?? '', 'base64url').toString();
  const claims = attempt(() => JSON.parse(payload) as Record<string, unknown> | null);
  if (claims === undefined || claims === null) return true;
  return claims.sub === '1234567890' || (typeof claims.exp === 'number' && claims.exp * 1000 < Date.now());
}
