import type { ExportedPage } from './tree';

export interface NotionContext {
  exported: ExportedPage | undefined;
}
