import type { Document } from '../markdown/document';
import { rangeOf } from '../markdown/parse';
import { LineIndex } from '../model/lines';
import type { FileFacts } from './types';

const DIRECTIVE = /(?:\/\*|<!--|#)\s*galley-disable-(next-)?line\b((?:[ \t,]+[a-z][a-z\d-]*[a-z\d])*)/g;

/** The lines that comments silence. A comment above a code block covers all of it, since none can stand inside. */
export function silencedLines(document: Document): FileFacts['silenced'] {
  const { text, frontmatter, htmlComments, expressions, fences } = document;
  if (!text.includes('galley-disable-')) return [];
  const lines = new LineIndex(text);
  const lineAt = (offset: number): number => lines.positionAt(offset).line;
  const fenceEnds = new Map(fences.map(rangeOf).map(({ start, end }) => [lineAt(start), lineAt(end)]));
  const silenced: FileFacts['silenced'] = [];
  for (const { start, end } of [...(frontmatter ? [frontmatter] : []), ...htmlComments, ...expressions]) {
    for (const { 1: isNext, 2: names = '', index } of text.slice(start, end).matchAll(DIRECTIVE)) {
      let first = lineAt(start + index);
      if (isNext)
        do first++;
        while (first < lines.count && lines.lineText(first).trim() === '');
      const rules = names.split(/[\s,]+/).filter(Boolean);
      for (let line = first; line <= (fenceEnds.get(first) ?? first); line++) silenced.push({ line, rules });
    }
  }
  return silenced;
}
