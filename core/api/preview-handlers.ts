import { Previews } from '../preview';
import type { Workspace } from '../review/workspace';
import type { PagePreview } from './preview';

export interface PreviewHandlers {
  preview(params: { page: string }): Promise<PagePreview>;
  previewImage(params: { id: string }): string;
}

export function previewHandlers(workspace: Workspace): PreviewHandlers {
  const previews = new Previews(workspace);
  return { preview: ({ page }) => previews.of(page), previewImage: ({ id }) => previews.images.dataUrl(id) };
}
