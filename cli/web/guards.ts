import { timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';

// Any port, so that a tunnel may use another. The name is what defeats DNS rebinding.
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/;

/** Whether a request was addressed to this machine and, if a page sent it, that page is Galley's. */
export function isSameOrigin({ host, origin }: IncomingHttpHeaders): boolean {
  return host !== undefined && LOOPBACK_HOST.test(host) && (origin === undefined || origin === `http://${host}`);
}

export function isSecret(given: string | null | undefined, secret: string): boolean {
  const [a, b] = [Buffer.from(given ?? ''), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}
