import { hasClass, makeText } from '../../../html/tree';
import { macroName, setting } from '../macro';
import type { ConfluenceRule } from '../rule';

/** Each colour, and the class that an export has for it. */
const COLOURS = [
  ['green', 'success'],
  ['red', 'error'],
  ['yellow', 'current'],
  ['blue', 'complete'],
  ['purple', 'progress'],
] as const;

export const status: ConfluenceRule = {
  id: 'status',
  title: 'Status',
  description: 'Turns a status lozenge into a badge of the same colour.',
  read(element) {
    const isStored = macroName(element) === 'status';
    if (!isStored && !hasClass(element, 'aui-lozenge')) return undefined;
    const named = setting(element, 'colour');
    const [color] =
      COLOURS.find(([name, kind]) => name === named.toLowerCase() || hasClass(element, `aui-lozenge-${kind}`)) ?? [];
    const children = isStored ? [makeText(setting(element, 'title') || named)] : undefined;
    return { as: 'construct', construct: { type: 'badge', color }, children };
  },
};
