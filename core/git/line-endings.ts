// Latin-1 maps each byte to one character, so whatever the encoding, only line endings change.
function replacingInText(content: Buffer, ending: string): Buffer {
  if (content.includes(0)) return content;
  return Buffer.from(content.toString('latin1').replace(/\r?\n/g, ending), 'latin1');
}

export const withLf = (content: Buffer): Buffer => replacingInText(content, '\n');
export const withCrlf = (content: Buffer): Buffer => replacingInText(content, '\r\n');
