import { decodeHTML } from 'entities';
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
  const isHtml = language === 'java' || language === 'csharp';
  return outsideCode(outsideCode(text, isHtml ? preformatted : String), (part) =>
    outsideCode(part.replace(INLINE_TAG, inlineTag), isHtml ? fromHtml : String),
  );
}

function outsideCode(text: string, rewrite: (part: string) => string): string {
  return text
    .split(CODE)
    .map((part, at) => (at % 2 === 0 ? rewrite(part) : part))
    .join('');
}

function inlineTag(_: string, tag: string, body: string): string {
  if (!tag.startsWith('link')) return code(body.trim());
  const [, target = '', label = ''] = /^([^\s|(]*(?:\([^)]*\))?)[\s|]*([^]*)$/.exec(body.trim()) ?? [];
  if (/^https?:/.test(target)) return `[${label || target}](${target})`;
  const name = target.replace(/^#/, '').replace('#', '.');
  return label ? `[${label}](symbol:${name.replace(/\(.*/s, '')})` : code(name);
}

function preformatted(text: string): string {
  return text.replace(/<pre\b[^>]*>([^]*?)<\/pre>/gi, (_, body: string) => {
    const literal = /^\s*\{@code\b([^]*)\}\s*$/.exec(body)?.[1];
    const source = literal ?? decodeHTML(body.replace(/<\/?code>/g, '').replace(INLINE_TAG, '$2'));
    return `\n\n${writeFence(source.replace(/^\s*\n/, '').trimEnd())}\n\n`;
  });
}

function fromHtml(text: string): string {
  return text
    .replace(/<(code|c|tt)>([^]*?)<\/\1>/g, (_, __, body: string) => code(decodeHTML(body)))
    .replace(/<(?:see|seealso|paramref|typeparamref) \w+="(?:\w:)?([^"]*)"\s*\/>/g, (_, name: string) => code(name))
    .replace(/<a\s+href="([^"]*)"[^>]*>([^]*?)<\/a>/g, '[$2]($1)')
    .replace(/\s*<li>\s*/g, '\n- ')
    .replace(/\s*<h\d[^>]*>(.*?)<\/h\d>\s*/g, '\n\n# $1\n\n')
    .replace(/\s*<\/?(?:p|para|ul|ol|br)\s*\/?>[ \t]*/g, '\n\n')
    .replace(/<\/li>/g, '')
    .replace(/<\/?(?:b|strong)>/g, '**')
    .replace(/<\/?(?:i|em)>/g, '*');
}

function fromRestructuredText(text: string): string {
  const fenced = text
    .replace(ROLE, role)
    .replace(/^[ \t]*```[^]*?^[ \t]*```|^([ \t]*)>>> .*(?:\n[ \t]*\S.*)*/gm, (block, indent?: string) =>
      indent === undefined ? block : `\n${writeFence(block.replace(new RegExp(`^${indent}`, 'gm'), ''), 'python')}\n`,
    );
  return fenced
    .replace(/^\.\. (?:code-block|code|sourcecode)::.*$/gm, '')
    .replace(/^\.\. (\w+)::/gm, '**$1:**')
    .replace(/(?<=[^\s:])::$/gm, ':')
    .replace(/`([^`<]+?)\s+<(https?:[^>\s]+)>`__?/g, '[$1]($2)');
}

function role(_: string, body: string): string {
  const name = body.replace(/\s*<.*>$/s, '');
  return code(name.startsWith('~') ? name.slice(name.lastIndexOf('.') + 1).replace('~', '') : name);
}
