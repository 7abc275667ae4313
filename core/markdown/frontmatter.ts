import { isMap, isScalar, parseDocument, stringify, visit, type Document } from 'yaml';
import { detached } from '../base/detached';
import { keepingLatest } from '../base/latest';
import type { Range } from '../model/change';
import { messageOf } from '../model/errors';
import { nextLineStart } from '../model/lines';
import { isDeepYaml, TOO_DEEP } from './limits';
import { readPlainEntries } from './plain-yaml';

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
const CLOSER = /\n---[ \t]*(?:\r?\n|$)/g;
const PLAIN_WORDS = /^[A-Za-z][\w ,./()'-]*[\w.)]$/;
const YAML_KEYWORD = /^(true|false|null|yes|no|on|off|e\d+|e-\d+)$/i;

/** The result is shared, and must not be changed. */
export function readFrontmatter(text: string): Frontmatter | undefined {
  const opener = OPENER.exec(text);
  if (!opener) return undefined;
  CLOSER.lastIndex = opener[0].length - 1;
  return CLOSER.test(text) ? readBlock(text.slice(0, CLOSER.lastIndex)) : undefined;
}

// A page's source and its output take turns.
const readBlock = keepingLatest(2, (head): Frontmatter => {
  const block = detached(head);
  const body = { start: block.indexOf('\n') + 1, end: block.lastIndexOf('\n---') + 1 };
  const contents = readPlainEntries(block, body) ?? readYaml(block, body);
  return { start: block.startsWith('\uFEFF') ? 1 : 0, end: block.length, body, ...contents };
});

/** A string as a one-line YAML value, quoted only where it has to be. */
export function yamlString(value: string): string {
  if (PLAIN_WORDS.test(value) && !YAML_KEYWORD.test(value)) return value;
  // YAML 1.1 quotes more, such as `yes` and dates, so that any reader sees a string.
  const plain = stringify(value, { lineWidth: 0, version: '1.1' }).trimEnd();
  return plain === value ? plain : JSON.stringify(value);
}

type Contents = Pick<Frontmatter, 'data' | 'entries' | 'error'>;

function readYaml(text: string, body: Range): Contents {
  const failure = (message: string, offset = 0): Contents => ({
    data: {},
    entries: [],
    error: { offset: body.start + offset, message },
  });
  const source = text.slice(body.start, body.end);
  if (isDeepYaml(source)) return failure(TOO_DEEP);
  try {
    // The library's own search for repeated keys compares each with every other.
    const options = { prettyErrors: false, logLevel: 'silent', uniqueKeys: false } as const;
    const yaml = parseDocument(source, options);
    const [error] = yaml.errors;
    const repeated = repeatedKey(yaml);
    if (repeated < (error?.pos[0] ?? Infinity)) return failure('Map keys must be unique', repeated);
    if (error) return failure(error.message, error.pos[0]);
    if (yaml.contents === null) return { data: {}, entries: [] };
    if (!isMap(yaml.contents)) return failure('It must be a list of `key: value` lines');
    return { data: yaml.toJS() as Record<string, unknown>, entries: entriesOf(yaml, text, body.start) };
  } catch (error) {
    return failure(messageOf(error));
  }
}

/** Where the first key is that its map already has, or Infinity. */
function repeatedKey(yaml: Document.Parsed): number {
  let first = Infinity;
  visit(yaml, {
    Map(_key, { items }) {
      const seen = new Set<unknown>();
      for (const { key } of items) {
        if (!isScalar(key)) continue;
        if (seen.has(key.value)) first = Math.min(first, key.range?.[0] ?? 0);
        seen.add(key.value);
      }
    },
  });
  return first;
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
