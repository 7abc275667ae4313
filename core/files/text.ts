import { isUtf8 } from 'node:buffer';
import { hash } from 'node:crypto';
import { UserError } from '../model/errors';

export const MAX_PAGE_BYTES = 10 * 1024 * 1024;

/** The first 16 hex digits of the SHA-256, as in the slug map. */
export function contentHash(content: string | Uint8Array): string {
  return hash('sha256', content, 'hex').slice(0, 16);
}

/**
 * Decodes a text file. A UTF-8 byte order mark stays in the text; UTF-16 is known by its mark, and loses it.
 * Line endings stay too, unless all of them are a lone CR, which git and most tools take for one long line.
 */
export function decodeText(bytes: Buffer, path: string): string {
  const text = decode(bytes, path);
  return text.includes('\n') ? text : text.replaceAll('\r', '\n');
}

function decode(bytes: Buffer, path: string): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return decodeUtf16(bytes, 'utf-16le', path);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return decodeUtf16(bytes, 'utf-16be', path);
  if (bytes.includes(0)) {
    throw new UserError(`${path} is binary, or UTF-16 with no byte order mark. If it is a page, save it as UTF-8.`);
  }
  if (!isUtf8(bytes)) throw new UserError(`${path} is not UTF-8 (it may be Latin-1). Save it as UTF-8.`);
  return bytes.toString('utf8');
}

/** UTF-32 and some binary files start with the same mark. */
function decodeUtf16(bytes: Buffer, encoding: string, path: string): string {
  const refusal = `${path} is binary, UTF-32 or damaged UTF-16. If it is a page, save it as UTF-8.`;
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new UserError(refusal);
  }
  if (text.includes('\0')) throw new UserError(refusal);
  return text;
}

/** A text as it is to replace a file: in that file's encoding. */
export function encodeLike(file: Buffer | undefined, text: string): string | Buffer {
  const mark = file?.toString('hex', 0, 2);
  if (mark !== 'fffe' && mark !== 'feff') return text;
  const wide = Buffer.from(`\uFEFF${text}`, 'utf16le');
  return mark === 'feff' ? wide.swap16() : wide;
}
