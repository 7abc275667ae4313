import type { Reading } from '../../preview/reading';
import { CALLOUT_KINDS } from '../docusaurus/rules/admonitions';

export const notionReading: Reading = {
  tags: {
    aside: { as: 'callout', tone: { from: 'type', tones: { ...Object.fromEntries(CALLOUT_KINDS), callout: 'note' } } },
    'figure.callout': { as: 'callout', tone: 'note' },
    'ul.toggle': { as: 'contents' },
    'div.column-list': { as: 'columns' },
    'figure.equation': { as: 'math', text: '<annotation>' },
    'span.notion-text-equation-token': { as: 'math', text: '<annotation>' },
    'span.property-icon': { as: 'hidden' },
    'img.icon': { as: 'hidden' },
  },
  markers: [
    { pattern: /^:+\s*(?<type>[A-Za-z][\w-]*)/, role: 'open', tag: 'aside' },
    { pattern: /^:+\s*$/, role: 'close' },
    { pattern: /^\]/, role: 'hidden' },
  ],
};
