import type { ExportedPage } from './tree';

export interface Context {
  exported: ExportedPage | undefined;
}
