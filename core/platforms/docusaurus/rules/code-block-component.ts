import type { Node } from '@babel/types';
import { decodeHTML } from 'entities';
import { tokensWithin } from '../../../markdown/document';
import { attributeOf, contentOf, type Element } from '../../../markdown/elements';
import { writeFence } from '../../../markdown/escape';
import { readInfo } from '../../../markdown/fence-info';
import { freeNames } from '../../../markdown/javascript';
import { evaluate, evaluateAttribute, type Evaluated } from '../../../mdx/evaluate';
import { blockEdits } from '../../../rules/layout';
import type { Page } from '../../../rules/page';
import { canBreakAt } from '../../../rules/position';
import type { DocusaurusContext, DocusaurusRule } from '../context';
import { readMagicComments, translateInfo } from '../fences';

interface Code extends Evaluated {
  /** Some `${…}` in it has a value that only a build would know. */
  hasGaps?: boolean;
}

export const codeBlockComponent: DocusaurusRule = {
  id: 'code-block',
  title: 'CodeBlock component',
  description: 'Writes <CodeBlock> and <Mermaid> as a fence, with the text of any file that they import.',
  apply(page, context) {
    const { scope } = context;
    for (const element of page.elements()) {
      const isOwnMermaid = element.name === 'Mermaid' && scope.imports.has(element.name) && !page.mending;
      const name = isOwnMermaid ? element.name : scope.themeName(element.name);
      if ((name !== 'CodeBlock' && name !== 'Mermaid') || (page.mending && !scope.imports.has(element.name))) continue;
      const code: Code | undefined =
        name === 'Mermaid'
          ? evaluateAttribute(page, scope, attributeOf(element, 'value', 'chart'))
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
      const summary = `Write <${element.name}> as a fence`;
      scope.replace([element.name, ...code.uses], { summary, edits, risk: code.hasGaps ? 'review' : risk });
      if (code.hasGaps)
        page.flag(element.open, 'The site computed each ${…} in this code. Write its value in its place.');
    }
  },
};

/** The code between the tags: text, and expressions whose values are known. */
function codeIn(page: Page, { scope }: DocusaurusContext, element: Element): Code | undefined {
  if (element.ending !== 'closed' || element.children.length > 0) return undefined;
  const content = contentOf(element);
  const uses: string[] = [];
  let code = '';
  let hasGaps = false;
  let at = content.start;
  const addText = (end: number): void => {
    const text = page.text.slice(at, end);
    if (text.trim() !== '' || !text.includes('\n'))
      code += decodeHTML(text.replace(/^\s*\n\s*|\s*\n\s*$/g, '').replace(/\n[ \t]+/g, '\n'));
  };
  for (const { start, end, node } of tokensWithin(page.document.expressions, content)) {
    const part = node ? codeOf(page, scope, node) : { value: '', uses: [] };
    if (typeof part?.value !== 'string') return undefined;
    addText(start);
    code += part.value;
    uses.push(...part.uses);
    hasGaps ||= part.hasGaps ?? false;
    at = end;
  }
  addText(content.end);
  return { value: code, uses, hasGaps };
}

/** A template keeps each `${…}` whose value is not known, so that the code around it is still shown. */
function codeOf(page: Page, scope: DocusaurusContext['scope'], node: Node): Code | undefined {
  const whole = evaluate(page, scope, node);
  if (typeof whole?.value === 'string' || node.type !== 'TemplateLiteral') return whole;
  // The target can work it out itself, as it can with a snippet's props.
  if (scope.missingIn(node).length === 0) return undefined;
  const parts = node.quasis.map(({ value: { cooked, raw } }, index) => {
    const gap = node.expressions[index];
    if (!gap) return cooked ?? raw;
    const known = evaluate(page, scope, gap)?.value;
    const written = page.text.slice(gap.start ?? 0, gap.end ?? 0);
    return (cooked ?? raw) + (typeof known === 'string' ? known : `\${${written}}`);
  });
  return { value: parts.join(''), uses: freeNames(node), hasGaps: true };
}
