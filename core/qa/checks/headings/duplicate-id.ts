import { slug } from 'github-slugger';
import { writtenId } from '../../../markdown/document';
import { rangeOf } from '../../../markdown/parse';
import { plainTextOf } from '../../../markdown/plain-text';
import { anchorEndingHeading } from '../../../rules/markdown/heading-ids';
import type { Check } from '../../types';

export const duplicateId: Check = {
  id: 'heading-duplicate-id',
  title: 'Duplicate heading id',
  severity: 'warning',
  help: {
    text: 'A link reaches only the first of two headings with one id. Headings that merely have the same words get numbered ids, which shift when one is added, and are reported as info.',
    examples: [
      {
        bad: '## Install {#setup}\n\n## Configure {#setup}\n',
        good: '## Install {#setup}\n\n## Configure {#config}\n',
      },
    ],
  },
  run({ document, platform }, report) {
    const isExplicitById = new Map<string, boolean>();
    for (const heading of document.headings) {
      const range = rangeOf(heading);
      const explicit = writtenId(document, range) ?? anchorEndingHeading(document, heading);
      const words = plainTextOf(document, range);
      const id = explicit ?? (platform.syntax ? platform.syntax.headingId(words, heading.depth) : slug(words));
      if (!id) continue;
      if (!isExplicitById.has(id)) {
        isExplicitById.set(id, explicit !== undefined);
      } else if (explicit !== undefined || isExplicitById.get(id)) {
        report({ ...range, message: `An earlier heading also has the id #${id}. Give this one another.` });
      } else {
        const message = `An earlier heading has the id #${id}, so this one gets a number. Reword it, or give it an id.`;
        report({ ...range, message, severity: 'info' });
      }
    }
  },
};
