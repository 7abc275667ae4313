import { spanOf, tryStatements } from '../../../../markdown/javascript';
import type { Edit } from '../../../../model/change';
import { edit } from '../../../../rules/layout';
import type { MintlifyRule } from '../context';

export const scriptFile: MintlifyRule = {
  id: 'script-snippet',
  title: 'JSX snippet',
  description: 'Makes a .jsx snippet an MDX file of exports, which needs no JSX loader.',
  apply(page) {
    const { text } = page;
    const { bodyStart } = page.document;
    const statements = tryStatements(text.slice(bodyStart), bodyStart);
    if (!Array.isArray(statements))
      return page.flag({ start: 0, end: 0 }, 'This file is not valid JavaScript.', 'error');
    const edits: Edit[] = [];
    let at = bodyStart;
    for (const statement of [...statements, undefined]) {
      const { start, end } = statement ? spanOf(statement) : { start: text.length, end: text.length };
      // Between statements MDX reads Markdown, so comments go in braces.
      const between = text.slice(at, start);
      const gap = between.trim() === '' ? between : `${at > bodyStart ? '\n\n' : ''}{\n${between.trim()}\nnull}\n\n`;
      const isLocal = statement && /^(Variable|Function|Class)Declaration$/.test(statement.type);
      const written = gap + (isLocal ? 'export ' : '');
      if (written !== between) edits.push(edit({ start: at, end: start }, written));
      at = end;
    }
    // No reader saw any of this text, which only now reads as code in MDX too.
    const removes = [...edits, ...statements.filter(({ type }) => !/^(Im|Ex)port/.test(type)).map(spanOf)];
    page.propose({ summary: 'Write the file as MDX exports', edits, removes });
  },
};
