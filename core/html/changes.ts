import { migrateMarker } from '../markdown/escape';
import type { Edit, RuleInfo } from '../model/change';
import type { Draft } from '../rules/change-list';
import type { Page } from '../rules/page';
import { allParts, blocksOf, plainWords, standsApart, type Part } from './part';
import { BlockWriter } from './write-blocks';

export const HTML_BLOCK: RuleInfo = {
  id: 'html-block',
  title: 'HTML block',
  description: 'Writes a paragraph, heading, list, quote or table as Markdown, with the links and images in it.',
};

const KINDS: Record<string, string | undefined> = { p: 'Paragraph', ul: 'List', ol: 'List', blockquote: 'Quote' };
const SPACE = /[ \t\r\n]*/y;
const SUMMARY_LENGTH = 60;

/** A paragraph is listed under the first construct in it, and any block under the one that is flagged. */
function ruleOf(block: Part, parts: Part[], written: string): string | undefined {
  const inner = block.name === 'p' ? parts.find(({ rule, name }) => rule && (name !== '#gone' || !written)) : undefined;
  return parts.find(({ marker }) => marker)?.rule ?? block.rule ?? inner?.rule;
}

export type Planned = Draft & { parts: Part[] };

/**
 * Cuts a page into changes. A container is its opener and its closer, so the blocks in it are decided on their own.
 * Any other block is one edit. Each edit starts where the last ended, so no HTML is left between them.
 */
export class ChangePlan {
  private readonly planned: Planned[] = [];
  private readonly writer: BlockWriter;
  private cursor: number;
  private lastWritten: Edit | undefined;

  constructor(
    private readonly page: Page,
    private readonly titles: ReadonlyMap<string, string>,
  ) {
    this.writer = new BlockWriter(page.target);
    this.cursor = page.document.bodyStart;
  }

  of(root: Part): Planned[] {
    const frame = this.open(HTML_BLOCK.id, 'Remove the tags that only wrap the page');
    this.fill(frame, root.children);
    this.replace(frame, this.page.text.length, '');
    this.tighten();
    // Its edits span the page, but an edit to a block is no reason to decide it again.
    frame.construct = frame.edits[0];
    return this.planned.filter(({ edits }) => edits.length > 0);
  }

  private open(rule: string, summary: string): Planned {
    const change: Planned = { rule, summary, edits: [], parts: [] };
    this.planned.push(change);
    return change;
  }

  private fill(owner: Planned, children: readonly Part[]): void {
    for (const block of blocksOf(children)) {
      const isPlaced = block.end > this.cursor;
      if (isPlaced) this.replace(owner, block.start, '');
      const isContainer = standsApart(block);
      const parts = isContainer ? [block] : allParts(block);
      const markers = [...new Set(parts.flatMap(({ marker }) => marker ?? []))].map((it) => `${migrateMarker(it)}\n\n`);
      const written = isContainer ? '' : this.writer.write(block);
      const rule = ruleOf(block, parts, written);
      // An empty paragraph, or a block that a rule made up, is nothing to decide on.
      const isOwn = isPlaced && (isContainer || written !== '' || rule !== undefined);
      const change = isOwn ? this.open(rule ?? HTML_BLOCK.id, this.summaryOf(block, rule, written)) : owner;
      for (const each of parts) change.parts.push(each);
      if (!isContainer) {
        this.replace(change, block.end, markers.join('') + (written && `${written}\n\n`));
        continue;
      }
      const first = blocksOf(block.children).find(({ start }) => start >= this.cursor);
      this.replace(change, first?.start ?? -1, markers.join('') + (block.value && `${block.value}\n`));
      this.fill(change, block.children);
      if (block.closer) this.tighten();
      this.replace(change, block.end, block.closer ? `${block.closer}\n\n` : '');
    }
  }

  /** Replaces all from the last edit up to `until`, and the space after that. */
  private replace({ edits }: Planned, until: number, text: string): void {
    SPACE.lastIndex = Math.max(this.cursor, until);
    SPACE.test(this.page.text);
    const edit = { start: this.cursor, end: SPACE.lastIndex, text };
    if (edit.end > edit.start || text !== '') edits.push(edit);
    if (text !== '') this.lastWritten = edit;
    this.cursor = edit.end;
  }

  /** No blank line is needed before a closer, or at the end. */
  private tighten(): void {
    if (this.lastWritten?.text.endsWith('\n\n')) this.lastWritten.text = this.lastWritten.text.slice(0, -1);
  }

  private summaryOf(block: Part, rule: string | undefined, written: string): string {
    const own = KINDS[block.name] ?? (block.name === 'table' ? 'Table' : /^h\d/.test(block.name) ? 'Heading' : 'Block');
    const kind = block.name === '#gone' ? 'Remove' : (this.titles.get(rule ?? '') ?? own);
    if (block.closer) return `${kind} → ${block.value}`;
    if (block.name === 'table' && written.includes('<tbody>')) return 'Table, kept as HTML: Markdown cannot hold it';
    const words = block.name === '#gone' ? block.value : plainWords(block).replace(/\s+/g, ' ').trim();
    return words ? `${kind}: ${words.slice(0, SUMMARY_LENGTH)}${words.length > SUMMARY_LENGTH ? '…' : ''}` : kind;
  }
}
