import type { JSXElement } from '@babel/types';
import { freeNames, spanOf, visitScript } from '../../../../markdown/javascript';
import { codeIn, declaredNames } from '../../../../markdown/page-code';
import { edit } from '../../../../rules/layout';
import type { Page } from '../../../../rules/page';
import { retag } from '../constructs';
import type { MintlifyRule } from '../context';

export const componentsInCode: MintlifyRule = {
  id: 'component-in-code',
  title: 'Component in code',
  description: "Writes one of Mintlify's components as the target's, where a page's own code uses it.",
  apply(page) {
    const declared = declaredNames(page.document);
    for (const code of codeIn(page.document)) {
      const foreign = freeNames(code).filter((name) => /^[A-Z]/.test(name) && !declared.has(name));
      if (foreign.length === 0) continue;
      visitScript(code, (node) => node.type === 'JSXElement' && proposeTag(page, node, foreign));
    }
  },
};

function proposeTag(page: Page, { openingElement: open, closingElement: close }: JSXElement, foreign: string[]): void {
  const at = spanOf(open.name);
  const name = page.text.slice(at.start, at.end);
  if (!foreign.includes(name.split('.')[0] ?? name) || name.startsWith('React.')) return;
  const attributes = open.attributes.flatMap((item) =>
    item.type === 'JSXAttribute' ? [{ name: String(item.name.name), start: spanOf(item).start }] : [],
  );
  const tag = retag(page.target, name, attributes) ?? { name: name === 'Link' ? 'a' : 'div', added: '', edits: [] };
  const edits = [edit(at, tag.name + tag.added), ...tag.edits, ...(close ? [edit(spanOf(close.name), tag.name)] : [])];
  const isUnknown = tag.name === 'div';
  if (isUnknown) page.flag(at, `${page.target.label} has no <${name}>, so this code shows only its content.`);
  page.propose({ summary: `<${name}> → <${tag.name}>`, edits, risk: isUnknown || tag.doubt ? 'review' : 'safe' });
}
