import { CALLOUT_KINDS } from '../../mdx/rules/admonitions';
import { rawTag } from '../../preview/raw';
import type { PreviewSyntax, Raw } from '../../rules/preview-syntax';
import { readRows } from './csv';

function tableOf(csv: string, at: number): Raw {
  const rows = readRows(csv).map(({ cells }, index) => {
    const tags = cells.map((cell) => rawTag(index === 0 ? 'th' : 'td', at, {}, [cell]));
    return rawTag('tr', at, {}, tags);
  });
  return rawTag('table', at, {}, [rawTag('tbody', at, {}, rows)]);
}

export const notionPreview: PreviewSyntax = {
  // Any marker that is no part of a ::: block is a database.
  expand: (written, at) => (/^\s*(:::|\])/.test(written) ? undefined : [tableOf(written, at)]),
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
