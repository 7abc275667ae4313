const DIGITS = [...'0123456789abcdef'].map((digit) => digit.charCodeAt(0));
const codes = new Array<number>(16).fill(0);

/** Built in one piece. `toString(16)` is slow for a number of more than 31 bits, and so is joining many short strings. */
function hex(first: number, second: number): string {
  for (let at = 0; at < 8; at++) {
    codes[at] = DIGITS[(first >>> (28 - at * 4)) & 15] as number;
    codes[at + 8] = DIGITS[(second >>> (28 - at * 4)) & 15] as number;
  }
  return String.fromCharCode(...codes);
}

/** A quick 64-bit fingerprint for ids. It is stored in review state, so its results must never change. */
export function fingerprint(text: string): string {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    low = Math.imul(low ^ unit, 0x01000193);
    high = Math.imul(high ^ unit, 0x85ebca6b);
    high ^= high >>> 13;
  }
  return hex(low ^ (high >>> 16), high);
}
