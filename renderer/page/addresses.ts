import { desktop } from '../client/desktop';
import { toastError } from '../toasts/store';
import { usePage } from './store';

type Address = 'oldUrl' | 'newUrl';

/** Where `mint dev` serves a site, for one that has no address of its own yet. */
const DEV_SERVER = 'http://localhost:3000';

export function webAddress(which: Address): string | undefined {
  const url = usePage.getState().detail?.[which];
  if (which === 'newUrl' && url?.startsWith('/')) return DEV_SERVER + url;
  return url && /^https?:\/\//i.test(url) ? url : undefined;
}

export function openInBrowser(url: string): void {
  if (desktop) desktop.openExternal(url).catch(toastError);
  else open(url, '_blank', 'noopener,noreferrer');
}

export function openAddress(which: Address): void {
  const url = webAddress(which);
  if (url) openInBrowser(url);
}
