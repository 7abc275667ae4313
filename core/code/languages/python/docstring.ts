import { oneLine } from '../../../base/words';
import { dedent, dedentAfterFirst, indentOf } from '../../doc-comments';
import type { DocParts } from '../../language';
import type { Outcome, Parameter } from '../../types';

type Topic = 'parameters' | 'returns' | 'throws' | 'examples' | 'deprecated';
type Parts = DocParts & Required<Pick<DocParts, 'parameters' | 'throws' | 'examples'>>;

const TOPICS: [RegExp, Topic][] = [
  [/^((keyword|other) )?(args|arguments|parameters|params)$/i, 'parameters'],
  [/^(returns?|yields?)$/i, 'returns'],
  [/^(raises?|throws)$/i, 'throws'],
  [/^examples?$/i, 'examples'],
  [/^deprecated$/i, 'deprecated'],
];
const FIELD =
  /^:(param|parameter|arg|argument|key|keyword|type|returns?|yields?|rtype|raises?|except|exception)( .*?)?:(?: |$)/;
const TYPE = /^[\w.~`:]+(\[.*\])?(( \| | or | of )[\w.~`:]+(\[.*\])?)*$/;

const topicOf = (title: string): Topic | undefined => TOPICS.find(([names]) => names.test(title.trim()))?.[1];
const isUnderline = (line = ''): boolean => /^-{3,}$/.test(line.trim());
const prose = (lines: readonly string[]): string | undefined => oneLine(lines.join(' ')) || undefined;

/** Each line at the margin, with the indented lines under it. */
function entriesOf(body: string): [head: string, ...rest: string[]][] {
  const entries: [string, ...string[]][] = [];
  for (const line of body.split('\n')) {
    if (line && indentOf(line) === 0) entries.push([line]);
    else entries.at(-1)?.push(line);
  }
  return entries;
}

/** Takes `optional` and `default 3` out of a type. */
function typed(text = ''): Omit<Parameter, 'name'> {
  const [rest = '', value] = text.split(/,\s*default\b ?[:=]? ?/);
  const type = rest.replace(/(^|,\s*)optional$/, '').trim();
  return { type: type || undefined, default: value, optional: type === rest.trim() ? undefined : true };
}

function googleOutcome(text: string): Outcome {
  const [head = '', ...rest] = oneLine(text).split(/:(?: |$)/);
  return rest.length > 0 && TYPE.test(head)
    ? { type: head, description: rest.join(': ') || undefined }
    : { description: oneLine(text) };
}

function readGoogle(topic: Topic, body: string, parts: Parts): void {
  if (topic === 'returns') parts.returns = googleOutcome(body);
  else if (topic === 'throws') parts.throws.push(...entriesOf(body).map((entry) => googleOutcome(entry.join(' '))));
  else {
    for (const entry of entriesOf(body)) {
      const [, name, type, description] =
        /^([\\*]*\w+) ?(?:\((.*?)\))? ?(?::|--?) ?(.*)$/.exec(prose(entry) ?? '') ?? [];
      const last = parts.parameters.at(-1);
      if (name) parts.parameters.push({ name, ...typed(type), description: description || undefined });
      else if (last) last.description = prose([last.description ?? '', ...entry]);
    }
  }
}

function readNumpy(topic: Topic, body: string, parts: Parts): void {
  const entries = entriesOf(body).map(([head, ...rest]) => {
    const [names = '', ...type] = head.split(/ ?: | :$/);
    return { names, type: type.join(': ') || undefined, description: prose(rest) };
  });
  const outcomes = entries.map(({ names, type, description }) => ({ type: type ?? names, description }));
  if (topic === 'throws') parts.throws.push(...outcomes);
  else if (topic === 'parameters') {
    for (const { names, type, description } of entries)
      parts.parameters.push(...names.split(/, ?/).map((name) => ({ name, ...typed(type), description })));
  } else if (outcomes.length === 1) parts.returns = outcomes[0];
  else {
    parts.returns = {
      type: `(${outcomes.map(({ type }) => type).join(', ')})`,
      description: entries.map(({ names, description = '' }) => `${names}: ${description}`).join(' '),
    };
  }
}

function readField(field: string, argument: string, description: string | undefined, parts: Parts): void {
  if (field === 'rtype') parts.returns = { ...parts.returns, type: description };
  else if (/^(return|yield)/.test(field)) parts.returns = { ...parts.returns, description };
  else if (/^(raise|except)/.test(field)) parts.throws.push({ type: argument || undefined, description });
  else {
    const name = argument.slice(argument.lastIndexOf(' ') + 1);
    let parameter = parts.parameters.find((each) => each.name === name);
    if (!parameter) parts.parameters.push((parameter = { name }));
    if (field === 'type') Object.assign(parameter, typed(description));
    else Object.assign(parameter, { description }, name === argument ? {} : typed(argument.slice(0, -name.length)));
  }
}

/** Reads Google, NumPy and Sphinx docstrings. Any other section stays in the description. */
export function parseDocstring(text: string): DocParts {
  const lines = text.split('\n');
  const parts: Parts = { description: '', parameters: [], throws: [], examples: [] };
  const kept: string[] = [];
  const until = (from: number, isEnd: (line: string, index: number) => boolean): number => {
    let end = from;
    while (end < lines.length && !isEnd(lines[end] ?? '', end)) end++;
    return end;
  };
  const readSection = (topic: Topic, body: string, read: typeof readGoogle): void => {
    if (topic === 'examples') parts.examples.push(body);
    else if (topic === 'deprecated') parts.deprecated = oneLine(body);
    else read(topic, body, parts);
  };
  for (let at = 0; at < lines.length;) {
    const line = lines[at] ?? '';
    const field = FIELD.exec(line);
    const [, title = '', inline = ''] = /^(?:\.\. (?=deprecated::))?([a-z ]+)::?( .*)?$/i.exec(line) ?? [];
    const numpy = isUnderline(lines[at + 1]) ? topicOf(line) : undefined;
    const google = topicOf(title);
    const end = numpy
      ? until(at + 2, (next, index) => next !== '' && isUnderline(lines[index + 1]))
      : until(at + 1, (next) => next !== '' && indentOf(next) === 0);
    const under = lines.slice(at + 1, end);
    const body = dedentAfterFirst([inline, ...under]);
    if (numpy) readSection(numpy, dedent(under.slice(1)), readNumpy);
    else if (field)
      readField(field[1] ?? '', field[2]?.trim() ?? '', prose([line.slice(field[0].length), ...under]), parts);
    else if (google && (body || google === 'deprecated')) readSection(google, body, readGoogle);
    else kept.push(line, ...under);
    at = end;
  }
  return { ...parts, description: kept.join('\n').trim() };
}
