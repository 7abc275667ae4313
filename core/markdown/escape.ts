/** Text that reads the same inside an MDX paragraph. */
export function escapeText(text: string): string {
  // A backslash would become part of a bare URL that ends before a `<`.
  return text
    .replace(/https?:\/\/[^\s<]+/g, (url, at: number) => (text[at + url.length] === '<' ? `${url} ` : url))
    .replace(/[\\`*[\]<{$|~]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])|&(?=#?\w+;)/g, '\\$&')
    .replace(/^(\s*)([#>+=-])/gm, '$1\\$2')
    .replace(/^(\s*\d+)([.)])(?=\s|$)/gm, '$1\\$2')
    .replace(/^(import|export)(?= )/gm, '<span>$1</span>');
}

/** A string as a JSX attribute's value, with its quotes. */
export function quoteAttribute(value: string): string {
  const text = value.replace(/&(?=#?\w+;)/g, '&amp;').replace(/\s*[\r\n]\s*/g, ' ');
  return text.includes('"') && !text.includes("'") ? `'${text}'` : `"${text.replaceAll('"', '&quot;')}"`;
}

export type Props = Record<string, string | number | boolean | undefined>;

/** Attributes for a JSX tag, each with a space before it. Those that are undefined are left out. */
export function writeProps(props: Props): string {
  return Object.entries(props)
    .map(([name, value]) => {
      if (value === undefined) return '';
      if (value === true) return ` ${name}`;
      return typeof value === 'string' ? ` ${name}=${quoteAttribute(value)}` : ` ${name}={${value}}`;
    })
    .join('');
}

/** An address as the destination of a Markdown link or image. */
export function escapeDestination(url: string): string {
  return url.replace(/[\s<>()\\|]/g, (character) =>
    character === '(' ? '%28' : character === ')' ? '%29' : encodeURIComponent(character),
  );
}

/** Text that cannot end the comment it is put in. */
export const escapeComment = (text: string): string => text.replaceAll('*/', '*\\/');

/** The note that stays beside whatever a rule could not decide. */
export function migrateMarker(reason: string): string {
  return `{/* MIGRATE: ${escapeComment(reason).replace(/\s+/g, ' ').replaceAll('|', '\\|').trim()} */}`;
}

/** A fenced block, with a fence longer than any inside it. */
export function writeFence(code: string, info = ''): string {
  const longest = (code.match(/`{3,}/g) ?? []).reduce((length, run) => Math.max(length, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${info.replaceAll('`', "'")}\n${code}${code === '' ? '' : '\n'}${fence}`;
}
