import { linesIn } from '../../preview/fences';
import { USUAL_PREVIEWS } from '../../rules/components';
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
    ...USUAL_PREVIEWS,
    Callout: { as: 'callout', title: 'title', tone: { from: 'type' } },
    Tabs: { as: 'tabs', chosen: 'defaultIndex' },
    Accordions: { as: 'contents' },
    Cards: { as: 'columns', count: 'cols' },
    Panel: { as: 'card', title: 'title', note: 'description' },
    Field: { as: 'field', title: 'name', note: 'type' },
    Files: { as: 'contents' },
    Folder: { as: 'accordion', title: 'name', open: 'defaultOpen' },
    File: { as: 'field', title: 'name' },
    Swatch: { as: 'field', title: 'name', note: 'value' },
    Icon: { as: 'contents' },
  },
};
