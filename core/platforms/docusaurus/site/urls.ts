import { isExternal } from '../../../rules/address';

/** Joins parts into a root-relative path. A slash at the end of the last part that is not empty is kept. */
export function joinUrl(...parts: string[]): string {
  return `/${parts.filter(Boolean).join('/')}`.replace(/\/{2,}/g, '/');
}

export function trimSlashes(path: string): string {
  return path.replace(/^\/|\/$/g, '');
}

export function applyTrailingSlash(url: string, trailingSlash: boolean | undefined, baseUrl: string): string {
  if (trailingSlash === undefined || url === baseUrl) return url;
  return url.replace(/\/$/, '') + (trailingSlash ? '/' : '');
}

/** Where a link of the config or of a sidebar leads. */
export function siteLink(address: string, baseUrl: string): string {
  const path = address.replace(/^pathname:\/\//, '');
  return isExternal(path) || path.startsWith(baseUrl) || path.startsWith('#') ? path : joinUrl(baseUrl, path);
}
