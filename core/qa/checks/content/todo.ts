import { findNotes } from '../../../markdown/notes';
import type { Check } from '../../types';

export const todo: Check = {
  id: 'todo',
  title: 'TODO comment',
  severity: 'info',
  help: {
    text: 'A `TODO:` comment outside code, in HTML or MDX style. The app shows it as feedback.',
    examples: [{ bad: '{/* TODO: confirm the port */}\n\nUse port 3000.\n', good: 'Use port 3000.\n' }],
  },
  run({ document }, report) {
    for (const { kind, text, start, end } of findNotes(document)) {
      if (kind !== 'TODO') continue;
      report({
        start,
        end,
        message: `TODO: ${text.replaceAll('\n', ' ') || 'deal with this, then remove the comment.'}`,
      });
    }
  },
};
