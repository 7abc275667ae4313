import type { Range, Risk } from '../model/change';
import { attempt } from '../model/errors';
import type { NewAddress, Page } from './page';
import type { Usage } from './source';

export interface Address {
  href: string;
  risk: Risk;
}

/** The address to write for one that the source has. One that leads nowhere is flagged, and stays. */
export function newAddress(page: Page, at: Range, href: string, usage: Usage): Address {
  return reportAddress(page, at, href, usage, page.places.address(href, usage));
}

export function reportAddress(page: Page, at: Range, href: string, usage: Usage, found: NewAddress): Address {
  if (found.kind === 'moved') {
    if (found.note) page.flag(at, found.note, 'info');
    return { href: found.href, risk: found.isGuess ? 'review' : 'safe' };
  }
  if (found.kind === 'missing' && found.reason) {
    page.flag(at, `${href} ${found.reason}. Host it elsewhere, and link to it there.`);
  } else if (found.kind === 'missing') {
    const hint = found.suggestion ? `Did you mean ${found.suggestion}?` : 'Correct it or remove it.';
    const fault = usage === 'link' ? `The link to ${href} leads nowhere` : `The file ${href} does not exist`;
    page.flag(at, `${fault} in the source. ${hint}`);
  }
  return { href, risk: 'safe' };
}

export const riskiest = (...risks: (Risk | undefined)[]): Risk => (risks.includes('review') ? 'review' : 'safe');

/** Splits off the query and the fragment. */
export function splitAddress(href: string): { path: string; suffix: string } {
  const at = href.search(/[?#]/);
  return at < 0 ? { path: href, suffix: '' } : { path: href.slice(0, at), suffix: href.slice(at) };
}

export const decodePath = (path: string): string => attempt(() => decodeURIComponent(path)) ?? path;

export const isExternal = (href: string): boolean => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(href);

export const IMAGE_FILE = /\.(a?png|avif|bmp|gif|ico|jfif|jpe?g|svg|tiff?|webp)$/i;

export const fragmentOf = (suffix: string): string =>
  suffix.includes('#') ? suffix.slice(suffix.indexOf('#') + 1) : '';
