import { linesIn } from '../../preview/fences';
import type { Reading, ShownCode, TagReading } from '../../preview/reading';
import { syntax } from './syntax';

const WORD = /(?:[^\s"'{]+|"[^"]*"|'[^']*'|\{[^}]*\}|["'{])+/g;

/** Any word that is not an option becomes part of the block's title. */
function fence(info: string, code: string): ShownCode[] {
  const [language = '', ...words] = info.match(WORD) ?? [];
  const isLines = (word: string): boolean => /^(highlight=|\{)/.test(word);
  const title =
    words.find((word) => word.startsWith('title='))?.replace(/^title=(["']?)(.*)\1$/, '$2') ??
    words.filter((word) => !isLines(word) && !syntax.understandsFenceToken(word)).join(' ');
  const highlighted = linesIn(words.find(isLines) ?? '', code);
  return [{ code, language, title: title || undefined, highlighted, numbered: words.includes('lines') }];
}

const accordion: TagReading = { as: 'accordion', title: 'title', note: 'description', open: 'defaultOpen' };
const card: TagReading = { as: 'card', title: 'title', note: 'description', address: 'href' };
const columns: TagReading = { as: 'columns', count: 'cols' };

export const preview: Reading = {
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
    // The dark twin of an image that has one for each theme.
    'img.hidden': { as: 'hidden' },
    Badge: { as: 'badge' },
    Tooltip: { as: 'contents' },
    Latex: { as: 'math' },
    Link: { as: 'link', address: 'href' },
  },
};
