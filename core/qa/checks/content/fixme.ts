import type { Check } from '../../types';
import { notesOf } from './words';

export const fixme: Check = {
  id: 'fixme',
  title: 'FIXME comment',
  severity: 'warning',
  help: {
    text: 'A `FIXME:` comment outside code, in HTML or MDX style. The app shows it as feedback. `galley check --fail-on-fixme` makes it an error.',
    examples: [{ bad: '{/* FIXME: confirm the port */}\n\nUse port 3000.\n', good: 'Use port 3000.\n' }],
  },
  run: (page, report) => notesOf(page, 'FIXME').forEach(report),
};
