import { firstEndingAfter, tokensWithin } from '../../../markdown/document';
import { escapeText, quoteAttribute } from '../../../markdown/escape';
import { rangeOf } from '../../../markdown/parse';
import { plainTextOf } from '../../../markdown/plain-text';
import type { Edit } from '../../../model/change';
import type { CalloutKind, Construct } from '../../../model/constructs';
import { blockRemoval, edit } from '../../../rules/layout';
import { withEmoji } from '../../../rules/markdown/emoji';
import { holdsOnlyWords } from '../../../rules/markdown/title';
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

/** One change for a block and its parts, which mean nothing without each other. `parts` has the edits of each. */
function proposeGroup(page: Page, group: Block, outer: Construct, parts: Edit[][]): void {
  if (!group.close) return;
  const edits = [...parts.flat(), ...(parts.length > 0 ? wrapBlock(page, group, outer) : unwrapBlock(page, group))];
  page.propose({ summary: `Write the ${outer.type}`, edits, risk: riskOf(group) });
}

const closedChildren = ({ children }: Block, ...names: string[]): Block[] =>
  children.filter(({ name, close }) => close && names.includes(name));

export const hints: GitbookRule = {
  id: 'hint',
  title: 'Hint',
  description: 'Writes a hint as the callout of the same colour.',
  apply(page, { blocks }) {
    for (const block of blocks('hint')) {
      const { style = 'info' } = block.attributes;
      const kind = (Object.hasOwn(HINT_KINDS, style) && HINT_KINDS[style]) || 'info';
      const edits = block.close ? wrapBlock(page, block, { type: 'callout', kind }) : [];
      page.propose({ summary: `Write the ${style} hint as a callout`, edits });
    }
  },
};

export const tabs: GitbookRule = {
  id: 'tabs',
  title: 'Tabs',
  description: 'Writes tabs as the target’s, with the same titles.',
  apply(page, { blocks }) {
    for (const block of blocks('tabs', 'code-tabs')) {
      const parts = closedChildren(block, 'tab', 'code-tabs-item').map((tab, index) =>
        wrapBlock(page, tab, { type: 'tab', title: tab.attributes.title?.trim() || `Tab ${index + 1}` }),
      );
      proposeGroup(page, block, { type: 'tabs' }, parts);
    }
  },
};

export const steps: GitbookRule = {
  id: 'stepper',
  title: 'Stepper',
  description: 'Writes a stepper as steps. The heading that starts a step becomes its title, and keeps its anchor.',
  apply(page, { blocks }) {
    for (const block of blocks('stepper')) {
      const parts = closedChildren(block, 'step').map((step) => stepEdits(page, step));
      proposeGroup(page, block, { type: 'steps' }, parts);
    }
  },
};

function stepEdits(page: Page, step: Block): Edit[] {
  const { document } = page;
  const index = firstEndingAfter(document.headings, step.content.start, rangeOf);
  const heading = document.headings[index];
  const range = heading && rangeOf(heading);
  const isTitle =
    range &&
    isBlank(page, { start: step.content.start, end: range.start }) &&
    holdsOnlyWords(document, range) &&
    tokensWithin(document.markers, range).length === 0;
  if (!isTitle) return wrapBlock(page, step, { type: 'step', title: '' });
  const id = page.oldHeadingIds[index];
  return [
    ...wrapBlock(page, step, { type: 'step', title: withEmoji(plainTextOf(document, range)) }),
    id ? edit(range, `<span id=${quoteAttribute(id)} />`) : blockRemoval(document, range),
  ];
}

export const columns: GitbookRule = {
  id: 'columns',
  title: 'Columns',
  description: 'Writes columns as the target’s, which are of equal width.',
  apply(page, { blocks }) {
    for (const block of blocks('columns')) {
      const parts = closedChildren(block, 'column').map((part) => wrapBlock(page, part, { type: 'column' }));
      proposeGroup(page, block, { type: 'columns', count: parts.length }, parts);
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
