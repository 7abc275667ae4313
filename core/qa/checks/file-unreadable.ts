import { MAX_NESTING } from '../../markdown/limits';
import { UNREADABLE } from '../facts';
import type { Check } from '../types';

/** It has nothing to run: reading the page is the test. */
export const fileUnreadable: Check = {
  id: UNREADABLE,
  title: 'Page cannot be read',
  severity: 'error',
  help: {
    text: `A page must be UTF-8, or UTF-16 with a byte order mark, of at most 10 MB, nested at most ${MAX_NESTING} deep. No other check runs on one that is not.`,
    examples: [{ bad: `${'>'.repeat(MAX_NESTING + 2)} Deep\n`, good: '> Shallow\n' }],
  },
};
