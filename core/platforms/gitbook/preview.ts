import type { PreviewSyntax } from '../../rules/preview-syntax';
import { HINT_KINDS } from './rules/containers';

const tag = (names: string): RegExp => new RegExp(`^\\{%\\s*(?<tag>${names})(?=[\\s%])(?<attributes>[^]*)%\\}`);

/** How GitBook shows a page. */
export const gitbookPreview: PreviewSyntax = {
  markers: [
    { pattern: /^\$\$(?<text>[^]*)\$\$/, role: 'alone', tag: 'formula' },
    { pattern: /^\{%\s*include\s+["'](?<file>[^"']*)/, role: 'alone', tag: 'include' },
    // These may have no closer.
    { pattern: tag('embed|file|page-ref'), role: 'alone' },
    { pattern: /^\{%\s*@\S+(?=.*\burl=)(?<attributes>.*)%\}/, role: 'alone', tag: 'page-ref' },
    { pattern: /^\{%\s*(end(embed|file)|(end)?raw)\b/, role: 'hidden' },
    { pattern: /^\{%\s*end/, role: 'close' },
    { pattern: /^\{%\s*code\s(?<attributes>.*)%\}/, role: 'open', tag: 'code-block' },
    { pattern: tag('[\\w-]+'), role: 'open' },
  ],
  tags: {
    hint: { as: 'callout', tone: { from: 'style', tones: HINT_KINDS } },
    tabs: { as: 'tabs' },
    tab: { as: 'tab', title: 'title' },
    stepper: { as: 'steps' },
    step: { as: 'step' },
    columns: { as: 'columns' },
    column: { as: 'column' },
    updates: { as: 'contents' },
    update: { as: 'step', title: 'date' },
    prompt: { as: 'accordion', title: 'description' },
    'code-block': { as: 'frame', title: 'title' },
    'content-ref': { as: 'card', address: 'url' },
    'page-ref': { as: 'card', title: 'page|url', address: 'page|url' },
    file: { as: 'card', title: 'caption|src', address: 'src' },
    embed: { as: 'embed', address: 'url' },
    include: { as: 'include', address: 'file' },
    formula: { as: 'math', text: 'text' },
    'openapi-operation': { as: 'card', title: 'path', note: 'method' },
  },
  emoji: true,
};
