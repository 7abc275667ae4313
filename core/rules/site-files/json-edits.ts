import type { Node } from 'jsonc-parser';
import type { ConfigFile, Intent, JsonPart } from './config-file';

/** A list item, or with `name` an object's property. */
export interface Addition extends Intent {
  name?: string;
  values: unknown[];
}

export function indentUnit({ text }: ConfigFile): string {
  return /\n([ \t]+)\S/.exec(text)?.[1] ?? '  ';
}

/** `indent` is absent among items that share a line. */
export function printItems(
  file: ConfigFile,
  { name, values }: Pick<Addition, 'name' | 'values'>,
  indent?: string,
): string {
  const prefix = name === undefined ? '' : `${JSON.stringify(name)}: `;
  if (indent === undefined) return values.map((value) => prefix + JSON.stringify(value)).join(', ');
  const unit = indentUnit(file);
  return values
    .map((value) => prefix + JSON.stringify(value, null, unit))
    .join(',\n')
    .replaceAll('\n', `\n${indent}`);
}

/** Inserts beside an item that is there. Each insertion brings its own comma, so any subset of them is valid. */
export function insertBeside({ file, node }: JsonPart, side: 'before' | 'after', addition: Addition): void {
  let start = node.offset;
  while (file.text[start - 1] === ' ' || file.text[start - 1] === '\t') start--;
  const indent = file.text[start - 1] === '\n' ? file.text.slice(start, node.offset) : undefined;
  const separator = indent === undefined ? ', ' : `,\n${indent}`;
  const text = printItems(file, addition, indent);
  if (side === 'before') file.insert(node.offset, text + separator, addition);
  else file.insert(node.offset + node.length, separator + text, addition);
}

/** Where the items of an empty list or object go, and the text before and after them. */
export function emptySlot(
  file: ConfigFile,
  node: Node,
): { offset: number; indent: string; open: string; close: string } {
  const line = file.text.slice(file.text.lastIndexOf('\n', node.offset) + 1, node.offset);
  const outer = /^[ \t]*/.exec(line)?.[0] ?? '';
  const indent = outer + indentUnit(file);
  return { offset: node.offset + 1, indent, open: `\n${indent}`, close: `\n${outer}` };
}

/** Adds to the end of a list or an object. In an empty one the additions need each other's commas, and are one change. */
export function append({ file, node }: JsonPart, additions: Addition[]): void {
  const last = node.children?.at(-1);
  if (last) for (const addition of additions) insertBeside({ file, node: last }, 'after', addition);
  else if (additions[0]) {
    const { offset, indent, open, close } = emptySlot(file, node);
    const text = additions.map((addition) => printItems(file, addition, indent)).join(`,${open}`);
    const summary = additions.map((addition) => addition.summary).join('; ');
    file.insert(offset, open + text + close, { ...additions[0], summary });
  }
}
