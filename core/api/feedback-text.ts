import { UserError } from '../model/errors';

/** A feedback file as editors save it: UTF-8, UTF-16 with a byte order mark, or else Windows' own encoding. */
export function decodeFeedback(bytes: Uint8Array, name: string): string {
  const marked = { 0xfffe: 'utf-16le', 0xfeff: 'utf-16be' }[((bytes[0] ?? 0) << 8) | (bytes[1] ?? 0)];
  if (marked) return new TextDecoder(marked).decode(bytes);
  if (bytes.includes(0))
    throw new UserError(`${name} is not a text file. Save the feedback as Markdown or plain text.`);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Some versions of Node take a short cut that reads it as Latin-1, but not for a stream.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}
