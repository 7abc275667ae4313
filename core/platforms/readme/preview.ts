import { readDocument } from '../../markdown/document';
import { isTag } from '../../preview/raw';
import { readMarkdown } from '../../preview/read-markdown';
import { githubHeadingIds } from '../../rules/github-heading-ids';
import type { PreviewSyntax, Raw } from '../../rules/preview-syntax';
import { readBlock } from './blocks';
import { LEADING_EMOJI, THEMES } from './rules/callouts';

const placed = (raw: Raw, at: number): Raw =>
  isTag(raw) ? { ...raw, at, children: raw.children.map((child) => placed(child, at)) } : raw;

export const readmePreview: PreviewSyntax = {
  expand(written, at) {
    if (written.startsWith('<<')) return [written.slice(2, -2).replace(/^glossary:/, '')];
    const block = readBlock(written);
    const document = block && readDocument(`\n${block.text}`, block.dialect);
    return document && readMarkdown(document, readmePreview, githubHeadingIds(document)).map((raw) => placed(raw, at));
  },
  quotes: [{ pattern: LEADING_EMOJI, tag: 'Callout' }],
  tags: {
    Callout: { as: 'callout', tone: { from: 'theme|icon', tones: Object.fromEntries(THEMES) } },
    Accordion: { as: 'accordion', title: 'title' },
    Tabs: { as: 'tabs' },
    Tab: { as: 'tab', title: 'title' },
    Cards: { as: 'columns', count: 'columns' },
    Card: { as: 'card', title: 'title', address: 'href' },
    Columns: { as: 'columns' },
    Column: { as: 'contents' },
    Image: { as: 'image', address: 'src', title: 'alt' },
    Embed: { as: 'link', address: 'url', title: 'title' },
    Anchor: { as: 'link', address: 'href', title: 'label' },
    Recipe: { as: 'card', title: 'title' },
    TutorialTile: { as: 'card', title: 'title' },
    Glossary: { as: 'contents' },
    Table: { as: 'table' },
    // Many are never closed, and would frame the rest of the page.
    figure: { as: 'contents' },
  },
  fence(info, code) {
    const [language = '', ...title] = info.split(' ');
    return [{ code, language, title: title.join(' ') || undefined, highlighted: [] }];
  },
  subtitleKey: 'excerpt',
  emoji: true,
};
