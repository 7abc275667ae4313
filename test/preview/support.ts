import { onTestFinished } from 'vitest';
import { createApi } from '../../core/api/server';
import type { PagePreview } from '../../core/model/views/preview';
import { tempFolder } from '../support/folders';

export const DOCUSAURUS = {
  'docusaurus.config.js': `module.exports = { title: 'T', url: 'https://docs.example.com', baseUrl: '/', presets: [['classic', { docs: {} }]] };`,
};
export const MINTLIFY = { 'docs.json': '{"name":"T","navigation":{"pages":["a"]}}' };
export const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"/>';

export async function openSite(files: Record<string, string>, task = 'migrate', from = tempFolder(files)) {
  process.env.GALLEY_CONFIG_DIR = tempFolder();
  process.env.GALLEY_CACHE_DIR = tempFolder();
  const api = createApi({ emit: () => {} });
  onTestFinished(() => api.close());
  await api.call('open', { from, task });
  return { api, preview: (page: string) => api.call('preview', { page }) as Promise<PagePreview> };
}

export const all = (nodes) =>
  nodes.flatMap((node) => (typeof node === 'string' ? [] : [node, ...all(node.children ?? [])]));

/** The tree in short, such as `callout:tip"Title"(p(Words))`. */
export function outline(nodes): string {
  return nodes
    .map((node) => {
      if (typeof node === 'string') return node.trim();
      const name = [node.kind ?? node.tag ?? node.type, node.tone].filter(Boolean).join(':');
      const label = node.label ?? node.title;
      return `${name}${label ? `"${label}"` : ''}(${node.children ? outline(node.children) : (node.code ?? node.tex ?? '')})`;
    })
    .join('');
}
