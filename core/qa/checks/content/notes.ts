import { findNotes } from '../../../markdown/notes';
import type { Severity } from '../../../model/finding';
import type { Check } from '../../types';

const noteCheck = (kind: 'TODO' | 'FIXME', severity: Severity, moreHelp = ''): Check => ({
  id: kind.toLowerCase(),
  title: `${kind} comment`,
  severity,
  help: {
    text: `A \`${kind}:\` comment outside code, in HTML or MDX style. The app shows it as feedback.${moreHelp}`,
    examples: [{ bad: `{/* ${kind}: confirm the port */}\n\nUse port 3000.\n`, good: 'Use port 3000.\n' }],
  },
  run({ document }, report) {
    for (const { text, start, end } of findNotes(document).filter((note) => note.kind === kind)) {
      const words = text.replaceAll('\n', ' ') || 'deal with this, then remove the comment.';
      report({ start, end, message: `${kind}: ${words}` });
    }
  },
});

export const fixme = noteCheck('FIXME', 'warning', ' `galley check --fail-on-fixme` makes it an error.');
export const todo = noteCheck('TODO', 'info');
