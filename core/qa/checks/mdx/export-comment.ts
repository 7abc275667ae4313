import { spanOf } from '../../../markdown/javascript';
import type { Range } from '../../../model/change';
import { commentRemoval, exportedComments } from '../../../rules/markdown/export-comments';
import type { Check } from '../../types';
import { fixOf } from '../fixes';

export const exportComment: Check = {
  id: 'mdx-export-comment',
  title: 'Comment in an export',
  severity: 'error',
  help: {
    text: 'A JavaScript comment inside exported code stops a Mintlify page from compiling. The fix removes the comments.',
    examples: [
      {
        bad: 'export const limits = {\n  // Per minute\n  calls: 60,\n};\n',
        good: 'export const limits = {\n  calls: 60,\n};\n',
      },
    ],
  },
  run(page, report) {
    if (!page.platform.refusesExportComments) return;
    const { text, document } = page;
    for (const script of document.scripts) {
      const exports = script.statements.filter(({ type }) => type.startsWith('Export')).map(spanOf);
      // Those between statements, and `{/* … */}` in JSX, do compile.
      const breaks = ({ start, end }: Range): boolean =>
        !(text[start - 1] === '{' && text[end] === '}') && exports.some((each) => each.start < start && end < each.end);
      const comments = exportedComments(text, script).filter(breaks);
      if (!comments[0]) continue;
      const { summary, edits } = commentRemoval(page, comments);
      const fix = fixOf(page, summary, edits, 'safe');
      const message = `${page.platform.label} cannot compile a comment inside exported code. Remove it.`;
      report({ ...comments[0], message, fix });
    }
  },
};
