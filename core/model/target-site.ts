import type { Branding, NavSection } from './site';

export interface PlacedPage {
  /** The target path with no extension. */
  stem: string;
  url: string;
  title: string;
  hidden: boolean;
}

export interface Redirect {
  source: string;
  destination: string;
  /** Set when the destination is a guess, which a person should look at. */
  guessed?: boolean;
}

/** What a target needs to write a site's navigation, redirects and branding. */
export interface SitePlan {
  /** Links are already new-site addresses, and files are root-relative paths in the target. */
  branding: Branding;
  /** Items name source paths, and their links are new-site addresses. A page missing from `pages` is left out. */
  navigation: NavSection[];
  /** By source path. */
  pages: ReadonlyMap<string, PlacedPage>;
  redirects: Redirect[];
}
