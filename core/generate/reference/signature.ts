const WIDTH = 80;
const TOKEN = /"(?:\\.|[^"\\])*"|(?<![&<\w])'(?:\\.|[^'\\])*'|[-=]>|[()[\]{}<>,]/g;

/** A long signature with one parameter on each line, so that it can be read without scrolling. */
export function wrapSignature(signature: string): string {
  if (signature.length <= WIDTH) return signature;
  let depth = 0;
  let cuts: number[] = [];
  for (const { 0: token, index } of signature.matchAll(TOKEN)) {
    if ('([{<'.includes(token)) {
      if (depth++ === 0) cuts = token === '(' ? [index + 1] : [];
    } else if (token === ',') {
      if (depth === 1 && cuts.length > 0) cuts.push(index + 1);
    } else if (')]}>'.includes(token) && --depth === 0 && token === ')' && cuts.length > 1) {
      const parameters = cuts.map((cut, at) => `    ${signature.slice(cut, cuts[at + 1] ?? index).trim()}`);
      return [signature.slice(0, cuts[0]), ...parameters, signature.slice(index)].join('\n');
    }
  }
  return signature;
}
