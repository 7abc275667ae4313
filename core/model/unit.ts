import type { SourcePage } from './site';

/** A page or a snippet, and the place that it gets in the target. */
export interface Unit {
  kind: 'page' | 'snippet';
  sourcePath: string;
  /** Absent for a snippet. */
  page?: SourcePage;
  /** The target path with no extension. Navigation names a page by this. */
  stem: string;
  /** The root-relative URL in the new site. Absent for a snippet. */
  url?: string;
  /** Pages already in the target that claim to be this one. With more than one, a person must choose. */
  candidates: string[];
}
