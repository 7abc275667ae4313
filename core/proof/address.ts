import { sourceFinding, type Finding } from '../model/finding';
import { LineIndex } from '../model/lines';
import type { Redirect } from '../model/target-site';
import { Redirects, tidy } from '../rules/site/redirects';
import { decoded, isExternal, plainAddress } from './targets';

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

/** The redirects of a site file. As in `pathOf`, `/a/index` is the address `/a`. */
export function redirectsFor(list: readonly Redirect[]): Redirects {
  return new Redirects(
    list.map(({ source, destination }) => ({ from: source.replace(/(\/index)?\/?([?#].*)?$/, ''), to: destination })),
  );
}

/** Every path that a request for this one visits, in order. */
function trailOf(url: string, redirects: Redirects): string[] {
  const trail = [pathOf(url)];
  for (let path = pathOf(url); trail.length <= MAX_HOPS && !isExternal(path);) {
    const next = redirects.destinationOf(tidy(path));
    if (next === undefined) break;
    trail.push((path = pathOf(next)));
  }
  return trail;
}

function pathOf(url: string): string {
  return plainAddress(url.replace(/[?#].*/, '')).replace(/\/index$/, '') || '/';
}

/** Reports an old URL that does not lead to the page's new place, and each old anchor that the page no longer has. */
export function proveAddresses(input: AddressProofInput): Finding[] {
  const { oldUrl, newUrl } = input;
  const lost = (line: number, message: string): Finding =>
    sourceFinding({ file: input.sourcePath, line }, 'address-lost', 'error', message);
  const findings: Finding[] = [];
  if (oldUrl !== undefined && pathOf(oldUrl) !== pathOf(newUrl)) {
    const trail = trailOf(oldUrl, input.redirects());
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
