import convert from 'npm-to-yarn';
import { writeFence } from '../../../markdown/escape';
import { rangeOf } from '../../../markdown/parse';
import { indent, insertion } from '../../../rules/layout';
import { prefixBeside } from '../../../rules/position';
import { tagsFor } from '../../../rules/tag-edits';
import type { DocusaurusRule } from '../context';
import { infoOf, rewriteFence } from '../fences';

export const LABELS = { yarn: 'Yarn', pnpm: 'pnpm', bun: 'Bun' } as const;

export const packageManagerFences: DocusaurusRule = {
  id: 'npm2yarn',
  title: 'npm2yarn fence',
  description: 'Writes an npm command as a code group, with its form for each package manager that the site showed.',
  apply(page, context) {
    for (const fence of page.document.fences) {
      if (fence.meta?.trim() !== 'npm2yarn') continue;
      const construct = rangeOf(fence);
      const prefix = prefixBeside(page.document, construct);
      const tags = tagsFor(page, { type: 'code-group' });
      const code = fence.value.replaceAll('\r', '');
      const others = context.options.npm2yarnConverters.map((manager) => {
        const info = [infoOf(page, fence).language, ...page.target.fenceMeta({ title: LABELS[manager] })].join(' ');
        return `\n\n${writeFence(convert(code, manager), info)}`;
      });
      const { edits, removes } = rewriteFence(page, context, fence, { consumed: /^npm2yarn$/, title: 'npm' });
      edits.push(insertion(construct.start, indent(`${tags.open}\n\n`, prefix)));
      edits.push(insertion(construct.end, indent(`${others.join('')}\n\n${tags.close}`, prefix)));
      page.propose({ summary: 'Show the command for each package manager', edits, removes, construct });
    }
  },
};
