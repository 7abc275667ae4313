import type { PreviewSyntax, TagPreview } from '../../rules/preview-syntax';
import { KINDS } from './rules/callouts';

const macro = (name: string): string => `ac:structured-macro[ac:name=${name}]`;
const TITLE = '<ac:parameter[ac:name=title]>';
const RESOURCE = '<ri:attachment>ri:filename|<ri:url>ri:value|<ri:page>ri:content-title';
const CODE: TagPreview = {
  as: 'code',
  title: TITLE,
  language: '<ac:parameter[ac:name=language]>',
  text: '<ac:plain-text-body>',
};
const all = (selectors: string, reading: TagPreview): [string, TagPreview][] =>
  selectors.split(/\s+/).map((selector) => [selector, reading]);

export const confluencePreview: PreviewSyntax = {
  tags: Object.fromEntries<TagPreview>([
    ...Object.entries(KINDS).flatMap(([name, tone]): [string, TagPreview][] => [
      [macro(name), { as: 'callout', tone, title: TITLE }],
      [`div.confluence-information-macro-${name}`, { as: 'callout', tone, title: '<p.title>' }],
    ]),
    ...all(`${macro('code')} ${macro('noformat')}`, CODE),
    ['div.code', { as: 'code', title: '<div.codeHeader>', text: '<pre>' }],
    ['div.preformatted', { as: 'contents' }],
    ['div.panel', { as: 'callout', tone: 'note', title: '<div.panelHeader>' }],
    ['div.expand-container', { as: 'accordion', title: '<div.expand-control>' }],
    [macro('expand'), { as: 'accordion', title: TITLE }],
    ['span.aui-lozenge', { as: 'badge' }],
    [macro('status'), { as: 'badge', title: TITLE }],
    ['ac:image', { as: 'image', address: RESOURCE }],
    ['ac:link', { as: 'link', address: `${RESOURCE}|ac:anchor` }],
    ...all('ac:parameter ac:task-id ac:task-uuid ac:task-status ac:placeholder ac:adf-attribute ac:adf-fallback', {
      as: 'hidden',
    }),
    ...all(
      `ac:confluence ac:rich-text-body ac:link-body ac:plain-text-link-body ac:layout ac:layout-section ac:layout-cell
      ac:task-list ac:task ac:task-body ac:inline-comment-marker ac:adf-extension ac:adf-node ac:adf-content`,
      { as: 'contents' },
    ),
  ]),
};
