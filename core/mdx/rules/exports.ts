import { escapeComment } from '../../markdown/escape';
import { spanOf } from '../../markdown/javascript';
import { exportedNames } from '../../markdown/page-code';
import { nextLineStart } from '../../model/lines';
import { edit, removal } from '../../rules/layout';
import type { MdxRule } from '../context';

export const exports: MdxRule = {
  id: 'export',
  title: 'Export',
  description: "Comments out code that uses something the target will not have, and removes a page's own toc.",
  apply(page, { scope }) {
    const { document, text, target } = page;
    for (const script of document.scripts) {
      for (const statement of script.statements) {
        const range = spanOf(statement);
        const missing = scope.lostExports.get(statement);
        if (!missing) continue;
        if (exportedNames(statement).join() === 'toc') {
          scope.replace(missing, { summary: 'Remove the toc export', edits: [removal(document, range)] });
          continue;
        }
        const reason =
          missing.length > 0
            ? `uses ${missing.join(', ')}, which ${target.label} will not have`
            : `means nothing to ${target.label}`;
        // The statements on either side are blocks of their own once a comment lies between them.
        const before = range.start > script.start ? '\n' : '';
        const after = nextLineStart(text, range.end) < script.end ? '\n' : '';
        const marker = `${before}{/* MIGRATE: this ${reason}:\n${escapeComment(text.slice(range.start, range.end))}\n*/}${after}`;
        const edits = [edit(range, marker)];
        scope.replace(missing, {
          summary: 'Comment out code that cannot run',
          edits,
          risk: 'review',
          removes: [range],
        });
        page.flag(
          { start: range.start, end: range.start + 'export'.length },
          `This code ${reason}. Rewrite it as a snippet.`,
        );
      }
    }
  },
};
