import { linesIn } from '../../preview/fences';
import { USUAL_PREVIEWS } from '../../rules/components';
import type { PreviewSyntax, ShownCode } from '../../rules/preview-syntax';
import { readFenceInfo } from './fences';

function fence(info: string, code: string): ShownCode[] {
  const { language, title, highlight = '', options } = readFenceInfo(info);
  return [{ code, language, title, highlighted: linesIn(highlight, code), numbered: options.includes('lines') }];
}

export const preview: PreviewSyntax = {
  fence,
  tags: {
    ...USUAL_PREVIEWS,
    Note: { as: 'callout', tone: 'note' },
    Tip: { as: 'callout', tone: 'tip' },
    Info: { as: 'callout', tone: 'info' },
    Warning: { as: 'callout', tone: 'warning' },
    Danger: { as: 'callout', tone: 'danger' },
    Check: { as: 'callout', tone: 'success' },
    Callout: { as: 'callout' },
    Tabs: { as: 'tabs', chosen: 'defaultTabIndex' },
    Expandable: USUAL_PREVIEWS.Accordion,
    AccordionGroup: { as: 'contents' },
    RequestExample: { as: 'code-group' },
    ResponseExample: { as: 'code-group' },
    CodeBlock: { as: 'code', language: 'language', title: 'filename' },
    Tile: USUAL_PREVIEWS.Card,
    CardGroup: USUAL_PREVIEWS.Columns,
    ParamField: { as: 'field', title: 'query|path|body|header', note: 'type' },
    ResponseField: { as: 'field', title: 'name', note: 'type' },
    Tree: { as: 'contents' },
    FileTree: { as: 'contents' },
    'Tree.Folder': { as: 'accordion', title: 'name', open: 'defaultOpen' },
    'Tree.File': { as: 'field', title: 'name' },
    Link: { as: 'link', address: 'href' },
  },
};
