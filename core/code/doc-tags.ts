import { oneLine } from '../base/words';
import { dedentAfterFirst } from './doc-comments';
import type { DocParts } from './language';
import { closingBracket } from './tokens';
import type { Outcome, Parameter } from './types';

const TAG = /^\s*[@\\]([a-zA-Z]+)(?:\[[a-z, ]+\])?(?=[\s{]|$)/;
const PROSE_TAGS = ['', 'brief', 'details', 'description', 'desc', 'summary', 'remarks', 'file', 'fileoverview'];
const NOTE_TAGS: Record<string, string> = { note: 'Note', warning: 'Warning', see: 'See', since: 'Since' };

function blocksOf(text: string): { tag: string; lines: string[] }[] {
  const blocks = [{ tag: '', lines: [''] }];
  let isFenced = false;
  for (const line of text.split('\n')) {
    const found = isFenced ? null : TAG.exec(line);
    if (/^\s*```[^`]*$/.test(line)) isFenced = !isFenced;
    if (found) blocks.push({ tag: found[1] ?? '', lines: [line.slice(found[0].length)] });
    else blocks.at(-1)?.lines.push(line);
  }
  return blocks;
}

/** Splits off what lies in the brackets that start a text. They may nest. */
function bracketed(text: string, open: string, close: string): [inside: string | undefined, rest: string] {
  const end = text.startsWith(open) && !text.startsWith('{@') ? closingBracket(text, 0, close) : undefined;
  return end === undefined ? [undefined, text] : [text.slice(1, end).trim(), text.slice(end + 1).trim()];
}

const described = (text: string): string | undefined => text.trim().replace(/^[-:] /, '') || undefined;

function firstWord(text: string): [word: string, rest: string] {
  const [word = ''] = text.split(' ', 1);
  return [word, text.slice(word.length)];
}

function parameter(text: string): Parameter {
  const [type, afterType] = bracketed(text, '{', '}');
  const [optional, rest] = bracketed(afterType, '[', ']');
  const [name, description] = optional === undefined ? firstWord(rest) : [optional, rest];
  const [bare = '', ...value] = name.split('=');
  return {
    name: bare.trim().replace(/:$/, ''),
    type,
    default: value.join('=').trim() || undefined,
    optional: optional === undefined ? undefined : true,
    description: described(description),
  };
}

function outcome(text: string): Outcome {
  const [type, rest] = bracketed(text, '{', '}');
  return { type, description: described(rest) };
}

/** Javadoc names the error with no braces, where JSDoc may go straight on to prose. */
function thrown(text: string): Outcome {
  const [word, rest] = firstWord(text);
  const isType = /^([\w.]*[a-z][A-Z.]\w*|\w*(Error|Exception)|Throwable|[A-Z])$/.test(word);
  return isType ? { type: word, description: described(rest) } : outcome(text);
}

/** Reads the block tags of JSDoc, Javadoc and Doxygen. */
export function parseTags(text: string): DocParts {
  const prose: string[] = [];
  const parts = { parameters: [] as Parameter[], throws: [] as Outcome[], examples: [] as string[] };
  const single: Pick<DocParts, 'returns' | 'deprecated'> = {};
  for (const { tag, lines } of blocksOf(text)) {
    const body = dedentAfterFirst(lines);
    if (PROSE_TAGS.includes(tag)) prose.push(body);
    else if (Object.hasOwn(NOTE_TAGS, tag)) prose.push(`${NOTE_TAGS[tag]}: ${body}`);
    else if (/^(param|arg|argument)$/.test(tag)) parts.parameters.push(parameter(oneLine(body)));
    else if (/^(returns?|result|yields?)$/.test(tag)) single.returns = outcome(oneLine(body));
    else if (/^(throws?|exception)$/.test(tag)) parts.throws.push(thrown(oneLine(body)));
    else if (tag === 'deprecated') single.deprecated = oneLine(body);
    else if (tag === 'example') parts.examples.push(body);
  }
  return { description: prose.filter(Boolean).join('\n\n'), ...parts, ...single };
}
