import type { PreviewSyntax, TagPreview } from '../rules/preview-syntax';
import { CALLOUT_KINDS } from './rules/admonitions';

export const directiveMarkers: PreviewSyntax['markers'] = [
  { pattern: /^:+\s*(?<type>[A-Za-z][\w-]*)(?:\{.*?\btitle="(?<title>[^"]*)")?/, role: 'open', tag: 'Admonition' },
  { pattern: /^:+\s*$/, role: 'close' },
  { pattern: /^\]/, role: 'hidden' },
];

export const admonitionPreview: TagPreview = {
  as: 'callout',
  title: 'title',
  tone: { from: 'type', tones: Object.fromEntries(CALLOUT_KINDS) },
};
