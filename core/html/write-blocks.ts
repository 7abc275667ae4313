import type { TargetSyntax } from '../model/constructs';
import { headingDepth } from './document';
import { blocksOf, isSpace, part, plainWords, type Part } from './part';
import { anchorTag, writeInline } from './write-inline';
import { asBlock, writeTable } from './write-table';

const hang = (text: string, prefix: string): string => text.replace(/\n(?=.)/g, `\n${prefix}`);
const isList = ({ name }: Part): boolean => name === 'ul' || name === 'ol';

/** Writes the blocks of one page as MDX. */
export class BlockWriter {
  private readonly generatedIds = new Set<string>();

  constructor(private readonly target: TargetSyntax) {}

  /** `isNested` is for a block that will be indented, or put in a quote. */
  write(block: Part, isNested = false): string {
    const { name, children } = block;
    if (headingDepth(name) > 0) return this.heading(block, isNested);
    switch (name) {
      case '#gone':
        return '';
      case '#written':
        return block.value;
      case 'p':
        return asBlock(writeInline(children));
      case 'hr':
        return '***';
      case 'ul':
      case 'ol':
        return this.list(block);
      case 'table':
        return writeTable(block, (parts) => this.nested(parts));
      case 'blockquote':
        return this.nested(children).replace(/^(?=.)|^(?=\n)/gm, (_all, at: number, text: string) =>
          text[at] === '\n' ? '>' : '> ',
        );
      case '#component':
        return [block.value, this.nested(children), block.closer].filter(Boolean).join('\n');
      default:
        return this.nested(children);
    }
  }

  private nested(parts: readonly Part[], isItem = false): string {
    let text = '';
    for (const block of blocksOf(parts)) {
      const written = this.write(block, true);
      // Only a list that starts at 1 may follow a line of text directly.
      const isTight = isItem && isList(block) && /^(-|1\.) ./.test(written) && !text.includes('\n');
      if (written) text += (text === '' ? '' : isTight ? '\n' : '\n\n') + written;
    }
    return text;
  }

  private heading({ name, attributes: { id }, children }: Part, isNested: boolean): string {
    const depth = headingDepth(name);
    const words = writeInline(children)
      .replaceAll('<br />', ' ')
      .replace(/(?<=\s)#+$/, '\\$&');
    if (words === '') return id ? anchorTag(id) : '';
    const line = `${'#'.repeat(depth)} ${words}`;
    const generated = this.target.headingId(children.map(plainWords).join('').trim(), depth);
    const keepsId = generated === id && !this.generatedIds.has(id ?? '') && /^[\w ]+$/.test(words);
    if (id && !keepsId && !isNested && !words.includes('<') && this.target.explicitIdCheck(line)(0, id))
      return `${line} {#${id}}`;
    if (generated) this.generatedIds.add(generated);
    return id && !keepsId ? `${line} ${anchorTag(id)}` : line;
  }

  private list({ name, attributes, children }: Part): string {
    const first = Math.max(0, Number.parseInt(attributes.start ?? '', 10) || 1);
    const items = itemsOf(children).map((item, at) => {
      const marker = name === 'ol' ? `${first + at}. ` : '- ';
      const box = takeCheckbox(item);
      const text = this.nested(item.children, true);
      return text === '' && name === 'ul' ? '' : (marker + box + hang(text, ' '.repeat(marker.length))).trimEnd();
    });
    return items.filter(Boolean).join(items.some((item) => item.includes('\n\n')) ? '\n\n' : '\n');
  }
}

/** What stands in a list outside any item, as a sublist often does, belongs to the item before it. */
function itemsOf(children: readonly Part[], items: Part[] = []): Part[] {
  for (const child of children) {
    if (child.name === 'li') items.push(part('li', { children: [...child.children] }));
    else if (child.name === '#group') itemsOf(child.children, items);
    else if (isSpace(child) || child.name === '#gone') continue;
    else if (!items.at(-1)?.children.push(child)) items.push(part('li', { children: [child] }));
  }
  return items;
}

function takeCheckbox(item: Part): string {
  const at = item.children.findIndex((child) => !isSpace(child) && child.name !== '#anchor' && child.name !== '#gone');
  const { name, attributes } = item.children[at] ?? item;
  if (name !== 'input' || attributes.type !== 'checkbox') return '';
  item.children.splice(at, 1);
  return 'checked' in attributes ? '[x] ' : '[ ] ';
}
