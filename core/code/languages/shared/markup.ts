import { DomUtils, parseDocument } from 'htmlparser2';
import { dedent } from '../../doc-comments';

export type MarkupNode = ReturnType<typeof parseDocument>['children'][number];
export type MarkupElement = Extract<MarkupNode, { attribs: unknown }>;

/** Parses the HTML of Javadoc, or the XML of C#, forgiving what is not closed. */
export const parseMarkup = (text: string, xmlMode = false): MarkupNode[] =>
  parseDocument(text, { xmlMode, recognizeSelfClosing: true, lowerCaseTags: false }).children;

function codeSpan(code: string): string {
  const text = code.replace(/\s+/g, ' ').trim();
  return text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;
}

/** The text of a code element, without blank lines around it or the indent that its lines share. */
export const codeIn = (node: MarkupNode): string => dedent(DomUtils.textContent(node).split('\n'));

/** `T:System.String` names `System.String`, and `List{T}` names `List<T>`. */
export const referenceName = (cref: string): string =>
  cref.replace(/^\w:/, '').replaceAll('{', '<').replaceAll('}', '>');

function render(node: MarkupNode, language: string): string {
  if (!DomUtils.isTag(node)) return DomUtils.textContent(node).replace(/\n[ \t]+/g, '\n');
  const inner = (): string => node.children.map((child) => render(child, language)).join('');
  const { href, cref, langword, name } = node.attribs;
  if (href) return `[${inner().trim() || href}](${href})`;
  const target = cref ?? langword ?? name;
  if (target) return inner().trim() || codeSpan(referenceName(target));
  if (/^(p|para|ul|ol|list|div|blockquote|table|h\d)$/.test(node.name)) return `\n\n${inner().trim()}\n\n`;
  if (/^(li|item|tr)$/.test(node.name)) return `\n- ${inner().trim().replace(/\s+/g, ' ')}`;
  if (/^(b|strong)$/.test(node.name)) return `**${inner().trim()}**`;
  if (/^(i|em)$/.test(node.name)) return `_${inner().trim()}_`;
  if (/^(term|td|th)$/.test(node.name)) return `${inner()} `;
  if (node.name === 'br') return '\n';
  if (node.name === 'pre' || (node.name === 'code' && language === 'csharp' && codeIn(node).includes('\n'))) {
    return `\n\n\`\`\`${language}\n${codeIn(node)}\n\`\`\`\n\n`;
  }
  if (/^(c|code|tt)$/.test(node.name)) return codeSpan(DomUtils.textContent(node));
  // An unescaped type argument, as in `List<T>`, reads as an element.
  return /^[A-Z]/.test(node.name) ? `<${node.name}>${inner()}` : inner();
}

export function toMarkdown(nodes: MarkupNode[], language: 'java' | 'csharp'): string {
  const text = nodes.map((node) => render(node, language)).join('');
  return text.replace(/\n{3,}/g, '\n\n').trim();
}
