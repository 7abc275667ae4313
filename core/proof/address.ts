import type { Finding } from '../model/finding';
import { LineIndex } from '../model/lines';
import type { Redirect } from '../model/target-site';
import { decoded, plainAddress } from './targets';

export interface AddressProofInput {
  sourcePath: string;
  source: string;
  oldUrl: string | undefined;
  oldAnchors: readonly string[];
  newUrl: string;
  /** Asked for only when there is an old anchor. */
  hasAnchor(anchor: string): boolean;
  /** Asked for only when the page has moved. */
  redirects(): Redirects;
}

const MAX_HOPS = 10;

/** A site's redirects, followed as a browser would. */
export class Redirects {
  private readonly exact = new Map<string, string>();
  private readonly wildcards: { prefix: string; name: string; destination: string }[] = [];

  constructor(redirects: readonly Redirect[]) {
    for (const { source, destination } of redirects) {
      const [, prefix, name] = /^(.*?)((?::\w+)?\*)$/.exec(source) ?? [];
      if (prefix !== undefined && name !== undefined) this.wildcards.push({ prefix, name, destination });
      else if (!this.exact.has(pathOf(source))) this.exact.set(pathOf(source), destination);
    }
  }

  /** Every path that a request for this one visits, in order. */
  trail(path: string): string[] {
    const trail = [pathOf(path)];
    for (let next = this.next(pathOf(path)); next !== undefined && trail.length <= MAX_HOPS; next = this.next(next)) {
      trail.push(next);
    }
    return trail;
  }

  private next(path: string): string | undefined {
    const exact = this.exact.get(path);
    if (exact !== undefined) return pathOf(exact);
    const rule = this.wildcards.find(({ prefix }) => `${path}/`.startsWith(prefix));
    return rule && pathOf(rule.destination.replace(rule.name, () => path.slice(rule.prefix.length)));
  }
}

function pathOf(url: string): string {
  return plainAddress(url.replace(/[?#].*/, '')).replace(/\/index$/, '') || '/';
}

/** Reports an old URL that does not lead to the page's new place, and each old anchor that the page no longer has. */
export function proveAddresses(input: AddressProofInput): Finding[] {
  const { oldUrl, newUrl } = input;
  const lost = (line: number, message: string): Finding => ({
    file: input.sourcePath,
    side: 'source',
    line,
    column: 1,
    rule: 'address-lost',
    severity: 'error',
    message,
  });
  const findings: Finding[] = [];
  if (oldUrl !== undefined && pathOf(oldUrl) !== pathOf(newUrl)) {
    const trail = input.redirects().trail(oldUrl);
    if (trail.at(-1) !== pathOf(newUrl)) {
      const now =
        trail.length === 1
          ? 'has no redirect'
          : trail.length > MAX_HOPS
            ? 'redirects in a loop'
            : `leads to ${trail.at(-1)}`;
      findings.push(lost(1, `The old address ${oldUrl} ${now}. Redirect it to ${newUrl}.`));
    }
  }
  const gone = input.oldAnchors.filter((anchor) => !input.hasAnchor(anchor) && !input.hasAnchor(decoded(anchor)));
  const lines = gone.length > 0 ? headingLines(input.source) : undefined;
  for (const anchor of gone) {
    const line = lines?.get(letters(anchor)) ?? lines?.get(letters(anchor.replace(/-\d+$/, ''))) ?? 1;
    const message = `Links to ${oldUrl ?? ''}#${anchor} would no longer reach their heading. Add {#${anchor}} to it.`;
    findings.push(lost(line, message));
  }
  return findings;
}

function letters(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** Lines by the letters of their heading or its id. This only places a finding, so it need not be exact. */
function headingLines(source: string): Map<string, number> {
  const index = new LineIndex(source);
  const lines = new Map<string, number>();
  for (let line = index.count; line >= 1; line--) {
    const heading = /^[\s>]*#{1,6} (.*)/.exec(index.lineText(line))?.[1];
    if (heading !== undefined) lines.set(letters(heading.split('{#').at(-1) ?? ''), line);
  }
  return lines;
}
