import { makeElement, parseHtml, type HtmlElement } from '../../html/tree';
import { ifParsable } from '../../markdown/parse';
import type { NavItem, SourcePage } from '../../model/site';

export interface WikiPage extends SourcePage {
  format: 'export' | 'storage';
  /** Confluence's number for it. */
  id?: string;
  /** The titles that links may know it by. */
  names: string[];
  children: WikiPage[];
  /** Other paths that it was served at. */
  aliases: string[];
}

export interface ReadSpace {
  name: string;
  key?: string;
  /** The wiki's own address, such as `https://example.atlassian.net/wiki`. */
  base?: URL;
  pages: WikiPage[];
  roots: WikiPage[];
}

export function wikiPage(path: string, format: WikiPage['format'], title: string, route: string): WikiPage {
  return { path, format, title, route, names: [title], children: [], aliases: [], draft: false, hidden: false };
}

export function navigationOf({ path, title, children }: WikiPage): NavItem {
  return children.length === 0
    ? { type: 'page', path }
    : { type: 'group', label: title, indexPath: path || undefined, items: children.map(navigationOf) };
}

/** A page that is nested too deeply gets its finding when it is migrated. */
export const parseOrEmpty = (text: string): HtmlElement => ifParsable(() => parseHtml(text)) ?? makeElement('#root');

/** A title as a file name may spell it. */
export const titleKey = (title: string): string => title.toLowerCase().replace(/[\s\p{P}]+/gu, '');
