import { escapeText } from '../../../markdown/escape';
import type { CalloutKind, Construct } from '../../../model/constructs';
import type { Page } from '../../../rules/page';
import { tagsFor } from '../../../rules/tag-edits';
import { isBlank, unwrapBlock, wrapBlock } from '../block-edits';
import { riskOf, type Block } from '../blocks';
import type { GitbookRule } from '../context';

export const HINT_KINDS: Record<string, CalloutKind> = {
  info: 'info',
  success: 'success',
  warning: 'warning',
  danger: 'danger',
  tip: 'tip',
  working: 'note',
};

/** One change for a block and its parts, which mean nothing without each other. */
function proposeGroup(page: Page, group: Block, outer: Construct, parts: [Block, Construct][]): void {
  const edits = [
    ...parts.flatMap(([part, construct]) => wrapBlock(page, part, construct)),
    ...(parts.length > 0 ? wrapBlock(page, group, outer) : unwrapBlock(page, group)),
  ];
  page.propose({ summary: `Write the ${outer.type}`, edits, risk: riskOf(group) });
}

export const closedChildren = ({ children }: Block, ...names: string[]): Block[] =>
  children.filter(({ name, close }) => close && names.includes(name));

export const hints: GitbookRule = {
  id: 'hint',
  title: 'Hint',
  description: 'Writes a hint as the callout of the same colour.',
  apply(page, { blocks }) {
    for (const block of blocks('hint')) {
      const { style = 'info' } = block.attributes;
      const kind = (Object.hasOwn(HINT_KINDS, style) && HINT_KINDS[style]) || 'info';
      if (block.close) {
        page.propose({
          summary: `Write the ${style} hint as a callout`,
          edits: wrapBlock(page, block, { type: 'callout', kind }),
        });
      }
    }
  },
};

export const tabs: GitbookRule = {
  id: 'tabs',
  title: 'Tabs',
  description: 'Writes tabs as the target’s, with the same titles.',
  apply(page, { blocks }) {
    for (const block of blocks('tabs', 'code-tabs')) {
      const parts = closedChildren(block, 'tab', 'code-tabs-item').map((tab, index): [Block, Construct] => [
        tab,
        { type: 'tab', title: tab.attributes.title?.trim() || `Tab ${index + 1}` },
      ]);
      if (block.close) proposeGroup(page, block, { type: 'tabs' }, parts);
    }
  },
};

export const columns: GitbookRule = {
  id: 'columns',
  title: 'Columns',
  description: 'Writes columns as the target’s, which are of equal width.',
  apply(page, { blocks }) {
    for (const block of blocks('columns')) {
      const parts = closedChildren(block, 'column').map((part): [Block, Construct] => [part, { type: 'column' }]);
      if (block.close) proposeGroup(page, block, { type: 'columns', count: parts.length }, parts);
    }
  },
};

export const updates: GitbookRule = {
  id: 'update',
  title: 'Update',
  description: 'Writes each entry of a changelog as an update, labelled with its date.',
  apply(page, { blocks }) {
    for (const block of blocks('updates', 'update')) {
      const { date: label, tags } = block.attributes;
      const { open, close } = tagsFor(page, { type: 'update', label });
      const lead = tags ? `\n*${escapeText(tags.replaceAll(',', ', '))}*\n` : '';
      const hasContent = block.close && !isBlank(page, block.content);
      const edits =
        label && hasContent ? wrapBlock(page, block, { open: open + lead, close }) : unwrapBlock(page, block);
      page.propose({ summary: label ? `Write the update of ${label}` : 'Remove the tags around the updates', edits });
    }
  },
};

export const prompts: GitbookRule = {
  id: 'prompt',
  title: 'Prompt',
  description: 'Writes a prompt as an accordion, with its description as the title.',
  apply(page, { blocks }) {
    for (const block of blocks('prompt')) {
      const { description, defaultExpanded } = block.attributes;
      const open = defaultExpanded === 'full' || defaultExpanded === 'partial' || undefined;
      const edits = wrapBlock(page, block, { type: 'accordion', title: description || 'Prompt', open });
      page.propose({ summary: 'Write the prompt as an accordion', edits });
    }
  },
};
