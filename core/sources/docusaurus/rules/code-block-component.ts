import { decodeHTML } from 'entities';
import { tokensWithin } from '../../../markdown/document';
import { attributeOf, contentOf, type Element } from '../../../markdown/elements';
import { writeFence } from '../../../markdown/escape';
import { blockEdits } from '../../common/layout';
import type { Page } from '../../common/page';
import { canBreakAt } from '../../common/position';
import type { Context, DocusaurusRule } from '../context';
import { evaluate, evaluateAttribute, type Evaluated } from '../evaluate';
import { readInfo, readMagicComments, translateInfo } from '../fences';

export const codeBlockComponent: DocusaurusRule = {
  id: 'code-block',
  title: 'CodeBlock component',
  description: 'Writes <CodeBlock> and <Mermaid> as a fence, with the text of any file that they import.',
  apply(page, context) {
    const { scope } = context;
    for (const element of page.elements()) {
      const name = scope.themeName(element);
      if ((name !== 'CodeBlock' && name !== 'Mermaid') || (page.mending && !scope.imports.has(element.name))) continue;
      const code =
        name === 'Mermaid'
          ? evaluateAttribute(page, scope, attributeOf(element, 'value'))
          : codeIn(page, context, element);
      if (typeof code?.value !== 'string' || !canBreakAt(page.document, element.open)) continue;

      const textOf = (attribute: string): string | undefined => attributeOf(element, attribute)?.text;
      const language =
        name === 'Mermaid' ? 'mermaid' : (textOf('language') ?? /language-(\S+)/.exec(textOf('className') ?? '')?.[1]);
      const fence = readInfo(`${language ?? 'text'} ${textOf('metastring') ?? ''}`);
      if (attributeOf(element, 'showLineNumbers')) fence.tokens.push('showLineNumbers');
      const body = code.value.replaceAll('\r', '').replace(/^\n|\n\s*$/g, '');
      const magic = readMagicComments(body, context.options.magicComments);
      const shown = body.split('\n').filter((_line, index) => !magic?.commentLines.includes(index));
      const { info, risk } = translateInfo(page, element.open, fence, {
        title: textOf('title'),
        highlight: magic?.highlight,
      });
      const edits = blockEdits(page.document, element, writeFence(shown.join('\n'), info));
      scope.replaced(
        [element.name, ...code.uses],
        page.propose({ summary: `Write <${element.name}> as a fence`, edits, risk }),
      );
    }
  },
};

/** The code between the tags: text, and expressions whose values are known. */
function codeIn(page: Page, { scope }: Context, element: Element): Evaluated | undefined {
  if (element.ending !== 'closed' || element.children.length > 0) return undefined;
  const content = contentOf(element);
  const uses: string[] = [];
  let code = '';
  let at = content.start;
  const addText = (end: number): void => {
    const text = page.text.slice(at, end);
    if (text.trim() !== '' || !text.includes('\n'))
      code += decodeHTML(text.replace(/^\s*\n\s*|\s*\n\s*$/g, '').replace(/\n[ \t]+/g, '\n'));
  };
  for (const { start, end, node } of tokensWithin(page.document.expressions, content)) {
    const part = node ? evaluate(page, scope, node) : { value: '', uses: [] };
    if (typeof part?.value !== 'string') return undefined;
    addText(start);
    code += part.value;
    uses.push(...part.uses);
    at = end;
  }
  addText(content.end);
  return { value: code, uses };
}
