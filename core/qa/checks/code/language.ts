import type { Check } from '../../types';
import { fixOf } from '../fixes';
import { fencesOf } from './fences';
import { inferLanguage } from './infer-language';

export const codeLanguage: Check = {
  id: 'code-language',
  title: 'Code block with no language',
  severity: 'warning',
  help: {
    text: 'A block with no language is not highlighted. The fix infers one, and is safe where the code can be nothing else. Use `text` for output.',
    examples: [{ bad: '```\n{ "port": 3000 }\n```\n', good: '```json\n{ "port": 3000 }\n```\n' }],
  },
  run(page, report) {
    for (const { node, opener, marks, ending } of fencesOf(page)) {
      const startsWithOption = /^[\w-]+=/.test(node.lang ?? '');
      if ((node.lang && !startsWithOption) || ending !== 'closed' || node.value.trim() === '') continue;
      const { language, isSure } = inferLanguage(node.value);
      const start = opener.start + marks.length;
      const name = { start, end: node.lang ? start : opener.end, text: node.lang ? `${language} ` : language };
      const fix = fixOf(page, `Mark the block as ${language}`, [name], isSure ? 'safe' : 'review');
      report({ ...opener, message: `This code block has no language. Name one, such as \`${language}\`.`, fix });
    }
  },
};
