import { linesIn } from '../../preview/fences';
import type { PreviewSyntax, ShownCode } from '../../rules/preview-syntax';

export const fenceTitle = (info: string): string | undefined => /(?:^|\s)title=(["'])(.*?)\1/.exec(info)?.[2];

function fence(info: string, code: string): ShownCode[] {
  const [language = '', ...words] = info.trim().split(/\s+/);
  const highlighted = linesIn(words.find((word) => /^\{[\d,-]+\}$/.test(word)) ?? '', code);
  return [{ code, language, title: fenceTitle(info), highlighted, numbered: words.includes('showLineNumbers') }];
}

export const preview: PreviewSyntax = {
  fence,
  tags: {
    Callout: { as: 'callout', title: 'title', tone: { from: 'type' } },
    Tabs: { as: 'tabs', chosen: 'defaultIndex' },
    Tab: { as: 'tab', title: 'title' },
    Accordion: { as: 'accordion', title: 'title', note: 'description', open: 'defaultOpen' },
    Accordions: { as: 'contents' },
    CodeGroup: { as: 'code-group' },
    Steps: { as: 'steps' },
    Step: { as: 'step', title: 'title' },
    Card: { as: 'card', title: 'title', note: 'description', address: 'href' },
    Cards: { as: 'columns', count: 'cols' },
    Columns: { as: 'columns', count: 'cols' },
    Column: { as: 'column' },
    Panel: { as: 'card', title: 'title', note: 'description' },
    Frame: { as: 'frame', title: 'caption', note: 'hint' },
    Field: { as: 'field', title: 'name', note: 'type' },
    Update: { as: 'field', title: 'label', note: 'description' },
    Files: { as: 'contents' },
    Folder: { as: 'accordion', title: 'name', open: 'defaultOpen' },
    File: { as: 'field', title: 'name' },
    Swatch: { as: 'field', title: 'name', note: 'value' },
    // The dark twin of an image that has one for each theme.
    'img.hidden': { as: 'hidden' },
    Badge: { as: 'badge' },
    Tooltip: { as: 'contents' },
    Icon: { as: 'contents' },
    Latex: { as: 'math' },
  },
};
