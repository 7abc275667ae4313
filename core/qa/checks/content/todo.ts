import type { Check } from '../../types';
import { notesOf } from './words';

export const todo: Check = {
  id: 'todo',
  title: 'TODO comment',
  severity: 'info',
  help: {
    text: 'A `TODO:` comment outside code, in HTML or MDX style. The app shows it as feedback.',
    examples: [{ bad: '{/* TODO: confirm the port */}\n\nUse port 3000.\n', good: 'Use port 3000.\n' }],
  },
  run: (page, report) => notesOf(page, 'TODO').forEach(report),
};
