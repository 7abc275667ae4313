import { DomUtils } from 'htmlparser2';
import type { DocParts } from '../../language';
import { codeIn, parseMarkup, referenceName, toMarkdown, type MarkupElement, type MarkupNode } from '../shared/markup';

const SECTIONS = ['summary', 'remarks', 'value', 'param', 'typeparam', 'returns', 'exception', 'example', 'seealso'];

export function parseXmlDoc(text: string): DocParts {
  const nodes = parseMarkup(text, true);
  const named = (...names: string[]): MarkupElement[] =>
    nodes.filter(DomUtils.isTag).filter(({ name }) => names.includes(name));
  const prose = (children: MarkupNode[]): string => toMarkdown(children, 'csharp');
  const loose = nodes.filter((node) => !DomUtils.isTag(node) || ![...SECTIONS, 'inheritdoc'].includes(node.name));
  const [returns] = named('returns');
  return {
    description: [loose, ...named('summary', 'value', 'remarks').map(({ children }) => children)]
      .map(prose)
      .filter(Boolean)
      .join('\n\n'),
    parameters: named('param').map(({ attribs, children }) => ({
      name: attribs.name ?? '',
      description: prose(children),
    })),
    returns: returns && { description: prose(returns.children) },
    throws: named('exception').map(({ attribs, children }) => ({
      type: attribs.cref && referenceName(attribs.cref),
      description: prose(children),
    })),
    examples: named('example').flatMap((example) => {
      const blocks = DomUtils.getElementsByTagName('code', example);
      return (blocks.length > 0 ? blocks : [example]).map(codeIn);
    }),
  };
}
