import type { LanguageId } from '../../code/types';
import { writeFence } from '../../markdown/escape';
import { code } from './markup';

const CODE = /(^[ \t]*(?:```|~~~)[^]*?^[ \t]*(?:```|~~~).*$|(?<!:)``[^`]+``|(?<![:`])`[^`\n]+`)/m;
const INLINE_TAG = /\{@(code|literal|link|linkcode|linkplain|value)\s+((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}/g;
const ROLE = /(?::py)?:(?:class|func|meth|attr|mod|data|exc|obj|const|ref|term|doc):`([^`]+)`/g;

/** Rewrites what a language's own doc tools understand, such as `{@link}`, roles and doctests, as Markdown. */
export function asMarkdown(doc: string, language: LanguageId): string {
  const text = doc.replace(/\r\n?/g, '\n');
  if (language === 'python') return fromRestructuredText(text);
  // Every other part is code.
  const parts = text.split(CODE);
  return parts.map((part, at) => (at % 2 === 0 ? part.replace(INLINE_TAG, inlineTag) : part)).join('');
}

/** The name that a link leads to, where it is one of `asMarkdown`'s or a page of rustdoc's. */
export function symbolIn(url: string): string | undefined {
  if (url.startsWith('symbol:')) return url.slice('symbol:'.length);
  const [, type, member] = /^(?:[\w./]*\b[a-z]+\.(\w+)\.html)?(?:#[a-z]+\.(\w+))?$/.exec(url) ?? [];
  return [type, member].filter(Boolean).join('.') || undefined;
}

function inlineTag(_: string, tag: string, body: string): string {
  if (!tag.startsWith('link')) return code(body.trim());
  const [, target = '', label = ''] = /^([^\s|(]*(?:\([^)]*\))?)[\s|]*([^]*)$/.exec(body.trim()) ?? [];
  if (/^https?:/.test(target)) return `[${label || target}](${target})`;
  const name = target.replace(/^#/, '').replace('#', '.');
  return label ? `[${label}](symbol:${name.replace(/\(.*/s, '')})` : code(name);
}

function fromRestructuredText(text: string): string {
  const fenced = text
    .replace(ROLE, role)
    .replace(/^[ \t]*```[^]*?^[ \t]*```|^([ \t]*)>>> .*(?:\n[ \t]*\S.*)*/gm, (block, indent?: string) =>
      indent === undefined ? block : `\n${writeFence(block.replace(new RegExp(`^${indent}`, 'gm'), ''), 'python')}\n`,
    );
  return fenced
    .replace(/^\.\. (?:code-block|code|sourcecode)::.*$/gm, '')
    .replace(
      /^\.\. version(\w)(\w+):: (\S+)/gm,
      (_, first: string, rest: string, version: string) => `**${first.toUpperCase()}${rest} in ${version}:**`,
    )
    .replace(/^\.\. (\w+)::/gm, '**$1:**')
    .replace(/(?<=[^\s:])::$/gm, ':')
    .replace(/`([^`<]+?)\s+<(https?:[^>\s]+)>`__?/g, '[$1]($2)');
}

function role(_: string, body: string): string {
  const name = body.replace(/\s*<.*>$/s, '');
  return code(name.startsWith('~') ? name.slice(name.lastIndexOf('.') + 1).replace('~', '') : name);
}
