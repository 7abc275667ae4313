import type { ConfluenceRule } from '../rule';
import { hasClass, makeText } from '../../html/tree';
import { macroName, setting } from '../macro';

export const status: ConfluenceRule = {
  id: 'status',
  title: 'Status',
  description: 'Turns a status lozenge into a badge.',
  read(element) {
    if (hasClass(element, 'aui-lozenge')) return { as: 'construct', construct: { type: 'badge' } };
    if (macroName(element) !== 'status') return undefined;
    const words = setting(element, 'title') || setting(element, 'colour');
    return { as: 'construct', construct: { type: 'badge' }, children: [makeText(words)] };
  },
};
