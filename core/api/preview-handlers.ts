import type { PagePreview } from '../model/views/preview';
import type { Workspace } from '../workspace/workspace';
import { Previews } from './previews';

export interface PreviewHandlers {
  preview(params: { page: string }): Promise<PagePreview>;
  previewImage(params: { id: string }): string;
}

export function previewHandlers(workspace: Workspace): PreviewHandlers {
  const previews = new Previews(workspace);
  return { preview: ({ page }) => previews.of(page), previewImage: ({ id }) => previews.images.dataUrl(id) };
}
