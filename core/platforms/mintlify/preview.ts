import { linesIn } from '../../preview/fences';
import type { PreviewSyntax, ShownCode, TagPreview } from '../../rules/preview-syntax';
import { readFenceInfo } from './fences';

function fence(info: string, code: string): ShownCode[] {
  const { language, title, highlight = '', options } = readFenceInfo(info);
  return [{ code, language, title, highlighted: linesIn(highlight, code), numbered: options.includes('lines') }];
}

const accordion: TagPreview = { as: 'accordion', title: 'title', note: 'description', open: 'defaultOpen' };
const card: TagPreview = { as: 'card', title: 'title', note: 'description', address: 'href' };
const columns: TagPreview = { as: 'columns', count: 'cols' };

export const preview: PreviewSyntax = {
  fence,
  tags: {
    Note: { as: 'callout', tone: 'note' },
    Tip: { as: 'callout', tone: 'tip' },
    Info: { as: 'callout', tone: 'info' },
    Warning: { as: 'callout', tone: 'warning' },
    Danger: { as: 'callout', tone: 'danger' },
    Check: { as: 'callout', tone: 'success' },
    Callout: { as: 'callout' },
    Tabs: { as: 'tabs', chosen: 'defaultTabIndex' },
    Tab: { as: 'tab', title: 'title' },
    Accordion: accordion,
    Expandable: accordion,
    AccordionGroup: { as: 'contents' },
    CodeGroup: { as: 'code-group' },
    RequestExample: { as: 'code-group' },
    ResponseExample: { as: 'code-group' },
    CodeBlock: { as: 'code', language: 'language', title: 'filename' },
    Steps: { as: 'steps' },
    Step: { as: 'step', title: 'title' },
    Card: card,
    Tile: card,
    CardGroup: columns,
    Columns: columns,
    Column: { as: 'column' },
    Frame: { as: 'frame', title: 'caption', note: 'hint' },
    ParamField: { as: 'field', title: 'query|path|body|header', note: 'type' },
    ResponseField: { as: 'field', title: 'name', note: 'type' },
    Update: { as: 'field', title: 'label', note: 'description' },
    Tree: { as: 'contents' },
    FileTree: { as: 'contents' },
    'Tree.Folder': { as: 'accordion', title: 'name', open: 'defaultOpen' },
    'Tree.File': { as: 'field', title: 'name' },
    // The dark twin of an image that has one for each theme.
    'img.hidden': { as: 'hidden' },
    Badge: { as: 'badge' },
    Tooltip: { as: 'contents' },
    Latex: { as: 'math' },
    Link: { as: 'link', address: 'href' },
  },
};
