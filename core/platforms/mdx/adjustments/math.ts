import { rangeOf, walk } from '../../../markdown/parse';
import type { Edit, Range } from '../../../model/change';
import { lineEnd, lineStart } from '../../../model/lines';
import type { Adjuster, Proposed } from './adjuster';

const longestRun = (text: string): number => Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length));

export const math: Adjuster = {
  id: 'math',
  title: 'Math',
  description: 'Writes a formula as code, in a math fence or in <Latex>, since its braces would run without a plugin.',
  adjust({ document: { text, tree } }) {
    const proposed: Proposed[] = [];
    if (!text.includes('$')) return proposed;
    walk(tree, (node) => {
      if (node.type !== 'math' && node.type !== 'inlineMath') return;
      const edits = (node.type === 'math' ? blockEdits : inlineEdits)(text, rangeOf(node));
      proposed.push({ summary: 'Write the formula as code', edits });
    });
    return proposed;
  },
};

function blockEdits(text: string, { start, end }: Range): Edit[] {
  const written = text.slice(start, end);
  const fence = '`'.repeat(Math.max(3, longestRun(written) + 1));
  const opener = { start: start + written.indexOf('$'), end: start + (/^\s*\$+/.exec(written)?.[0].length ?? 0) };
  const closer = /\n[\s>]*?(\$\$+)\s*$/d.exec(written)?.indices?.[1];
  const lineBreak = `\n${text.slice(lineStart(text, start), opener.start).replace(/[^\s>]/g, ' ')}`;
  const hasMore = text.slice(opener.end, lineEnd(text, opener.end)).trim() !== '';
  return [
    { ...opener, text: `${fence}math${hasMore ? lineBreak : ''}` },
    ...(closer ? [{ start: start + closer[0], end: start + closer[1], text: fence }] : []),
  ];
}

function inlineEdits(text: string, { start, end }: Range): Edit[] {
  const written = text.slice(start, end);
  const signs = /^\$+/.exec(written)?.[0].length ?? 1;
  const ticks = '`'.repeat(longestRun(written) + 1);
  const pad = ticks.length > 1 ? ' ' : '';
  return [
    { start, end: start + signs, text: `<Latex>${ticks}${pad}` },
    { start: end - signs, end, text: `${pad}${ticks}</Latex>` },
  ];
}
