// Most frontmatter is `key: words` lines and lists of words, which the YAML library would take 20 times as long to read.
import type { Range } from '../model/change';
import { nextLineStart } from '../model/lines';
import type { Frontmatter } from './frontmatter';

const ENTRY = /^([A-Za-z_][\w-]{0,200}|"[\w:-]{1,200}"):(?: +|(?=\r?\n))/;
const ITEM = /^ *- +/;
const INDENT = /^ +/;
const FLOW_LIST = /^\[[^[\]{}:#]+\]$/;
const QUOTED = /^(?:"[^"\\]*"|'[^']*')$/;
const WORDS = /^[\p{L}/]/u;
const NOT_IN_WORDS = /:\s|:$|\s#/;
const UNUSUAL = /[\p{Cc}\u2028\u2029\uFEFF]/u;
const KEYWORD = /^(true|false|null|__proto__)$/i;

/** Undefined as soon as anything is less than plain. */
export function readPlainEntries(text: string, body: Range): Pick<Frontmatter, 'data' | 'entries'> | undefined {
  const data: Frontmatter['data'] = {};
  const entries: Frontmatter['entries'] = [];
  const lineAt = (start: number): string => text.slice(start, nextLineStart(text, start));
  for (let start = body.start; start < body.end;) {
    const line = lineAt(start);
    const [head, key] = ENTRY.exec(line) ?? [];
    if (head === undefined || key === undefined) return undefined;
    const name = key.startsWith('"') ? key.slice(1, -1) : key;
    if (KEYWORD.test(name) || name in data) return undefined;
    const written = withoutEnding(line.slice(head.length));
    let end = start + line.length;
    let value = { start: start + head.length, end: start + head.length + written.length };
    if (written === '') {
      const marker = ITEM.exec(lineAt(end))?.[0];
      if (marker === undefined) return undefined;
      const items: unknown[] = [];
      const first = end + marker.indexOf('-');
      for (; text.startsWith(marker, end); end = nextLineStart(text, end)) {
        items.push(scalarOf(withoutEnding(lineAt(end).slice(marker.length))));
      }
      if (items.includes(undefined)) return undefined;
      data[name] = items;
      value = { start: first, end };
    } else if (written === '>-') {
      const indent = INDENT.exec(lineAt(end))?.[0];
      if (indent === undefined) return undefined;
      const folded: string[] = [];
      for (; text.startsWith(indent, end); end = nextLineStart(text, end)) {
        folded.push(
          lineAt(end)
            .slice(indent.length)
            .replace(/\r?\n$/, ''),
        );
      }
      if (folded.some((words) => !/^\S/.test(words) || UNUSUAL.test(words))) return undefined;
      data[name] = folded.join(' ');
      value = { start: value.start, end };
    } else if ((data[name] = flowListOf(written) ?? scalarOf(written)) === undefined) return undefined;
    entries.push({ name, key: { start, end: start + key.length }, value, lines: { start, end } });
    start = end;
  }
  return { data, entries };
}

function withoutEnding(line: string): string {
  let end = line.length - (line.endsWith('\r\n') ? 2 : 1);
  while (line[end - 1] === ' ') end--;
  return line.slice(0, end);
}

function flowListOf(written: string): unknown[] | undefined {
  if (!FLOW_LIST.test(written)) return undefined;
  const items = written
    .slice(1, -1)
    .split(',')
    .map((item) => scalarOf(item.replace(/^ +| +$/g, '')));
  return items.includes(undefined) ? undefined : items;
}

function scalarOf(written: string): unknown {
  if (written === 'null') return null;
  if (written === 'true' || written === 'false') return written === 'true';
  if (/^\d{1,9}$/.test(written)) return Number(written);
  if (UNUSUAL.test(written)) return undefined;
  if (QUOTED.test(written)) return written.slice(1, -1);
  return WORDS.test(written) && !NOT_IN_WORDS.test(written) && !KEYWORD.test(written) ? written : undefined;
}
