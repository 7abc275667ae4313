import { infoRange } from '../../../../markdown/fence-info';
import { edit } from '../../../../rules/layout';
import { readFenceInfo } from '../../fences';
import type { MintlifyRule } from '../context';

export const codeFences: MintlifyRule = {
  id: 'code-fence',
  title: 'Code fence',
  description: "Writes a fence's title, highlighted lines and line numbers in the target's form. Other options stay.",
  apply(page) {
    for (const fence of page.document.fences) {
      if (!fence.meta) continue;
      const range = infoRange(page, fence);
      const { language, title, highlight, options } = readFenceInfo(page.text.slice(range.start, range.end));
      const meta = page.target.fenceMeta({ title, highlight, lineNumbers: options.includes('lines') });
      const info = [language, ...meta, ...options.filter((option) => option !== 'lines')].join(' ');
      page.propose({ summary: "Translate the fence's options", edits: [edit(range, info)] });
    }
  },
};
