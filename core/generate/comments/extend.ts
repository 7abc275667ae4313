// Adds parameters to a comment that a person wrote. No word of it changes.
import { indentOf } from '../../code/doc-comments';
import type { CodeSymbol, Parameter } from '../../code/types';
import type { Edit, Range } from '../../model/change';
import { lineStart } from '../../model/lines';
import { continued, STYLES } from './styles';
import { aboutParameter, nameOf } from './wording';

interface Line {
  /** The indentation and comment mark. */
  margin: string;
  words: string;
  end: number;
}

const ITEM = /^([@\\]param\b|<param |- Parameter |:param )/;
const LIST = /^(Args:|Arguments:|Parameters:?|- Parameters:|#+ (Arguments|Parameters))$/;

function linesOf(text: string, { start, end }: Range, isDocstring: boolean): Line[] {
  const from = lineStart(text, start);
  return [...text.slice(from, end).matchAll(/^.*$/gm)]
    .filter(({ index }) => !(text[from + index] === '\n' && text[from + index - 1] === '\r'))
    .map(({ 0: line, index }) => {
      const [margin = ''] = (isDocstring ? /^\s*/ : /^\s*(\/\/+|\*(?!\/))?\s*/).exec(line) ?? [];
      return { margin, words: line.slice(margin.length).trimEnd(), end: from + index + line.length };
    });
}

/** After the last item of the comment's own list, and in that list's form. */
function intoList(lines: Line[], symbol: CodeSymbol, added: Parameter[]): Edit | undefined {
  const heading = lines.findIndex(({ words }) => LIST.test(words));
  const isNumpy = /^-{3,}$/.test(lines[heading + 1]?.words ?? '');
  let at = lines.findLastIndex(({ words }) => ITEM.test(words));
  const isTagged = at >= 0;
  if (!isTagged && heading >= 0) at = lines.findIndex(({ words }, index) => index > heading + +isNumpy && words);
  const item = lines[at];
  if (!item) return undefined;
  const belongs = ({ margin, words }: Line): boolean =>
    words !== '' &&
    !/^("""|'''|\*\/)/.test(words) &&
    (margin.length > item.margin.length ||
      (isTagged ? !/^([@\\<-]|:(?!type ))|^\/\*/.test(words) : margin.length === item.margin.length));
  while (lines[at + 1] && belongs(lines[at + 1] as Line)) at++;
  const written = (parameter: Parameter): string[] => {
    const [name, about] = [nameOf(parameter), aboutParameter(parameter)];
    if (isNumpy) return [name, `    ${about}`];
    if (item.words.startsWith(':param')) return [`:param ${name}: ${about}`];
    if (symbol.language === 'swift' && !isTagged) return [`- ${name}: ${about}`];
    return [STYLES[symbol.language].item?.(parameter) ?? name];
  };
  const { end, words } = lines[at] as Line;
  if (/("""|'''|\*\/)$/.test(words)) return undefined;
  return { start: end, end, text: continued(added.flatMap(written), item.margin) };
}

function atEnd(text: string, range: Range, added: string[]): Edit | undefined {
  const comment = text.slice(range.start, range.end);
  const before = text.slice(lineStart(text, range.start), range.start);
  const indent = before.slice(0, indentOf(before));
  const mark = /^\/\/+/.exec(comment)?.[0];
  if (mark) return { start: range.end, end: range.end, text: continued(added, `${indent}${mark} `) };
  const closer = /("""|'''|\*\/)$/.exec(comment)?.[0];
  if (!closer) return undefined;
  const inside = comment.slice(0, -closer.length).trimEnd();
  const [prefix, last] = closer === '*/' ? [`${indent} * `, `${indent} `] : [indent, indent];
  const start = range.start + inside.length;
  const end = range.end - closer.length;
  const closing = text.slice(start, end).includes('\n') ? undefined : `\n${last}`;
  if (closing && closer === '*/' && !inside.includes('\n')) {
    const [, opener = '', words = ''] = /^(\/\*+)\s*(.*)/.exec(inside) ?? [];
    return { start: range.start, end, text: opener + continued([words, ...added], prefix) + closing };
  }
  return { start, end: closing ? end : start, text: continued(added, prefix) + (closing ?? '') };
}

export function extendComment(text: string, symbol: CodeSymbol, range: Range, added: Parameter[]): Edit | undefined {
  // Lines added to a comment that trails its declaration would describe the next one.
  if (range.start >= symbol.range.end) return undefined;
  const style = STYLES[symbol.language];
  const listed = style.item && intoList(linesOf(text, range, style.mark === '"""'), symbol, added);
  return listed ?? atEnd(text, range, style.parameters(added));
}
