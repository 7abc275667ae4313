import { isMap, isScalar, parseDocument, stringify, type Document } from 'yaml';
import type { Range } from '../model/change';
import { nextLineStart } from '../model/lines';

export interface FrontmatterEntry {
  name: string;
  key: Range;
  value: Range;
  /** The entry's whole lines, with the last line ending. */
  lines: Range;
}

/** `start` is after any byte order mark, and `end` is after the closing line's ending. */
export interface Frontmatter extends Range {
  /** The YAML between the two `---` lines. */
  body: Range;
  data: Record<string, unknown>;
  entries: FrontmatterEntry[];
  error?: { offset: number; message: string };
}

const OPENER = /^\uFEFF?---[ \t]*\r?\n/;
const CLOSER = /^---[ \t]*(\r?\n|$)/;
// Most frontmatter is lines of `key: plain words`, which the YAML library would take 20 times as long to read.
const PLAIN_ENTRY = /^([A-Za-z_][\w-]*): +(\d{1,9}|"[^"\\\r\n]*"|'[^'\r\n]*'|[A-Za-z/](?:[^:#\r\n]*[^\s:#])?) *\r?\n$/;
const YAML_KEYWORD = /^(true|false|null|__proto__)$/i;

export function readFrontmatter(text: string): Frontmatter | undefined {
  const opener = OPENER.exec(text);
  if (!opener) return undefined;
  for (let at = opener[0].length; at < text.length; at = nextLineStart(text, at)) {
    if (text[at] !== '-' || !CLOSER.test(text.slice(at, nextLineStart(text, at)))) continue;
    const body = { start: opener[0].length, end: at };
    const block = { start: text.startsWith('\uFEFF') ? 1 : 0, end: nextLineStart(text, at), body };
    return { ...block, ...(readPlainEntries(text, body) ?? readYaml(text, body)) };
  }
  return undefined;
}

/** A string as a one-line YAML value, quoted only where it has to be. */
export function yamlString(value: string): string {
  // YAML 1.1 quotes more, such as `yes` and dates, so that any reader sees a string.
  const plain = stringify(value, { lineWidth: 0, version: '1.1' }).trimEnd();
  return plain === value ? plain : JSON.stringify(value);
}

type Contents = Pick<Frontmatter, 'data' | 'entries' | 'error'>;

function readPlainEntries(text: string, body: Range): Contents | undefined {
  const contents: Contents = { data: {}, entries: [] };
  for (let start = body.start; start < body.end; start = nextLineStart(text, start)) {
    const end = nextLineStart(text, start);
    const line = text.slice(start, end);
    const [, name, raw] = PLAIN_ENTRY.exec(line) ?? [];
    if (name === undefined || raw === undefined) return undefined;
    if (YAML_KEYWORD.test(name) || YAML_KEYWORD.test(raw) || name in contents.data) return undefined;
    contents.data[name] = /^\d/.test(raw) ? Number(raw) : /^["']/.test(raw) ? raw.slice(1, -1) : raw;
    const valueStart = start + line.indexOf(raw, name.length + 1);
    const value = { start: valueStart, end: valueStart + raw.length };
    contents.entries.push({ name, key: { start, end: start + name.length }, value, lines: { start, end } });
  }
  return contents;
}

function readYaml(text: string, body: Range): Contents {
  const failure = (message: string, offset = 0): Contents => ({
    data: {},
    entries: [],
    error: { offset: body.start + offset, message },
  });
  try {
    const yaml = parseDocument(text.slice(body.start, body.end), { prettyErrors: false, logLevel: 'silent' });
    const [error] = yaml.errors;
    if (error) return failure(error.message, error.pos[0]);
    if (yaml.contents === null) return { data: {}, entries: [] };
    if (!isMap(yaml.contents)) return failure('It must be a list of `key: value` lines');
    return { data: yaml.toJS() as Record<string, unknown>, entries: entriesOf(yaml, text, body.start) };
  } catch (error) {
    return failure(error instanceof Error ? error.message : String(error));
  }
}

function entriesOf(yaml: Document.Parsed, text: string, offset: number): FrontmatterEntry[] {
  // In `{a: 1, b: 2}` an entry has no lines of its own to edit.
  if (!isMap(yaml.contents) || yaml.contents.flow) return [];
  return yaml.contents.items.flatMap((pair) => {
    if (!isScalar(pair.key)) return [];
    const key = { start: offset + pair.key.range[0], end: offset + pair.key.range[1] };
    const range = pair.value?.range;
    const value = range ? { start: offset + range[0], end: offset + range[1] } : { start: key.end, end: key.end };
    const lines = { start: text.lastIndexOf('\n', key.start) + 1, end: nextLineStart(text, value.end - 1) };
    return [{ name: String(pair.key.value), key, value, lines }];
  });
}
