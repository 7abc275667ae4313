import { spanOf, visitScript } from '../../../../markdown/javascript';
import { codeIn } from '../../../../markdown/page-code';
import { edit } from '../../../../rules/layout';
import type { MintlifyRule } from '../context';

const FILE_ADDRESS = /^\/[^\s/]\S*\.\w{2,5}$/;

export const codeAssets: MintlifyRule = {
  id: 'code-asset',
  title: 'File named in code',
  description: "Copies a file that a page's code names, and flags a path that the code puts together.",
  apply(page) {
    for (const code of codeIn(page.document)) {
      // An address that is a prop's whole value is for the link and image rules.
      if (code.type === 'ImportDeclaration' || code.type === 'StringLiteral') continue;
      visitScript(code, (node) => {
        if (node.type === 'TemplateLiteral' && node.expressions.length > 0) {
          if (FILE_ADDRESS.test(node.quasis.map(({ value }) => value.raw).join('x')))
            page.flag(
              spanOf(node),
              'This code puts together the path of a file. Copy such files to the target by hand.',
            );
        } else if (node.type === 'StringLiteral' && FILE_ADDRESS.test(node.value)) {
          const found = page.places.address(node.value, 'embed');
          if (found.kind !== 'moved' || found.href === node.value) return;
          page.propose({
            summary: `${node.value} → ${found.href}`,
            edits: [edit(spanOf(node), JSON.stringify(found.href))],
          });
        }
      });
    }
  },
};
