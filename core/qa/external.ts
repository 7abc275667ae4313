import { isIP } from 'node:net';
import type { Site } from './types';

const AT_ONCE = 8;
const TIMEOUT_MS = 15_000;
const MAX_REDIRECTS = 10;
/** The page is there, but not for a program. */
const TURNED_AWAY = new Set([401, 403, 429, 999]);
const NOT_PUBLIC = /^[^.]*$|(^|\.)(localhost|local|internal|lan|arpa|test|invalid|example(\.(com|org|net))?)$/;

type Answer = { cause: string; isGone: boolean } | undefined;

/** Docs name local and made-up hosts as examples, and an opened repo must not aim requests at the user's own network. */
export function isPublic({ protocol, hostname, username, password }: URL): boolean {
  const host = hostname.replace(/\.$/, '');
  return /^https?:$/.test(protocol) && !username && !password && !isIP(host) && !NOT_PUBLIC.test(host);
}

async function ask(start: URL, mayAsk: (url: URL) => boolean): Promise<Answer> {
  try {
    for (let url = start, hops = 0; hops <= MAX_REDIRECTS; hops++) {
      if (!mayAsk(url)) return undefined;
      // Many servers answer HEAD wrongly.
      const { status, headers, body } = await fetch(url, {
        redirect: 'manual',
        signal: AbortSignal.timeout(TIMEOUT_MS),
      });
      await body?.cancel();
      const next = status >= 300 && status < 400 && headers.get('location');
      if (next) url = new URL(next, url);
      else if (status < 400 || TURNED_AWAY.has(status)) return undefined;
      else return { cause: `answers ${status}`, isGone: status === 404 || status === 410 };
    }
    return { cause: `is redirected more than ${MAX_REDIRECTS} times`, isGone: false };
  } catch (error) {
    const { name, cause } = error as Error & { cause?: { code?: string } };
    return { cause: `does not answer (${cause?.code ?? name})`, isGone: false };
  }
}

/** Asks once for each external address, and notes the dead ones in the site. An address that holds a secret is not sent. */
export async function findDeadLinks(site: Site, mayAsk = isPublic): Promise<void> {
  const spellings = new Map<string, Set<string>>();
  for (const path of site.documents()) {
    const { addresses = [], secrets = [] } = site.factsOf(path) ?? {};
    for (const { href, start, end } of addresses) {
      if (!/^https?:/i.test(href) || !URL.canParse(href)) continue;
      if (secrets.some((secret) => secret.start < end && start < secret.end)) continue;
      const address = href.split('#')[0] ?? href;
      spellings.set(address, (spellings.get(address) ?? new Set<string>()).add(href));
    }
  }
  const queue = spellings.entries();
  const work = async (): Promise<void> => {
    for (const [address, hrefs] of queue) {
      const answer = await ask(new URL(address), mayAsk);
      if (answer) for (const href of hrefs) site.deadLinks.set(href, answer);
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
}
