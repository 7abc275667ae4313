import { posix } from 'node:path';
import { parse as parseToml } from 'smol-toml';
import { listOf, recordOf } from '../../../base/lists';
import { firstFew } from '../../../base/words';
import { messageOf } from '../../../model/errors';
import type { SourceRedirect } from '../../../model/site';
import type { SiteReader } from './reading';
import { trimSlashes } from './urls';

interface HostRule extends SourceRedirect {
  /** It depends on the request's headers, query, country or the like. */
  isConditional: boolean;
}

/** Redirects that the site's host serves: those of Vercel, Netlify and Cloudflare. */
export function readHostRedirects(reading: SiteReader, staticDirs: string[]): SourceRedirect[] {
  const { folder, siteDir } = reading;
  const rulesIn = (dirs: string[], name: string, read: (text: string) => HostRule[]): SourceRedirect[] =>
    [...new Set(dirs.map((dir) => posix.join(dir, name)))]
      .filter((file) => folder.isFile(file))
      .flatMap((file) => carriedOver(reading, file, read));
  return [
    ...rulesIn([siteDir, '.'], 'vercel.json', vercelRules),
    ...rulesIn([...staticDirs, siteDir], '_redirects', redirectsFileRules),
    ...rulesIn([siteDir, '.'], 'netlify.toml', netlifyTomlRules),
  ];
}

/** The old host served a page before it tried a folder's redirect. On the new one, that redirect would hide the page. */
export function clearOfPages(redirects: SourceRedirect[], urls: string[]): SourceRedirect[] {
  const folderOf = (pattern: string): string | undefined => /^(.*\/):slug\*$/.exec(pattern)?.[1];
  const served = new Set(urls.map(trimSlashes));
  return redirects.flatMap((redirect) => {
    const [from, to] = [folderOf(redirect.from), folderOf(redirect.to)];
    if (from === undefined || !urls.some((url) => url.startsWith(from))) return redirect;
    return urls
      .filter((url) => to !== undefined && url.startsWith(to))
      .map((url) => ({ from: from + url.slice(to?.length), to: url }))
      .filter((each) => !served.has(trimSlashes(each.from)));
  });
}

/** A pattern carries over only when it is a whole folder, and never the whole site. */
const canCarryOver = ({ from, to, isConditional }: HostRule): boolean =>
  !isConditional && /^(\/[^/:*()?]+)+(\/|\/:slug\*)?$/.test(from) && !/\/:(?!slug\*)|\$\d/.test(to);

function carriedOver(reading: SiteReader, file: string, read: (text: string) => HostRule[]): SourceRedirect[] {
  let rules: HostRule[];
  try {
    rules = read(reading.folder.readText(file).replace(/^\uFEFF/, ''));
  } catch (error) {
    const message = `Its redirects are not carried over, since it cannot be read: ${messageOf(error).split('\n')[0]}`;
    reading.report({ file, line: 1 }, 'site-config', 'warning', message);
    return [];
  }
  // The new site has a home page of its own, and another host's rules stay with that host.
  const left = rules.filter((rule) => !canCarryOver(rule) && /^\/./.test(rule.from)).map(({ from }) => from);
  if (left.length > 0) {
    const message = `Redirects with a pattern or a condition are not carried over: ${firstFew(left, 3)}. Add those that are still needed.`;
    reading.report({ file, line: 1 }, 'site-config', 'warning', message);
  }
  return rules.filter(canCarryOver).map(({ from, to }) => ({ from, to }));
}

const listedIn = (settings: unknown): Record<string, unknown>[] => listOf(recordOf(settings).redirects).map(recordOf);

function vercelRules(text: string): HostRule[] {
  return listedIn(JSON.parse(text)).flatMap(({ source, destination, has, missing }) => {
    if (typeof source !== 'string' || typeof destination !== 'string') return [];
    // `/(a/b/?)` is a common way to write an exact path with an optional last slash.
    const from = source.replace(/^\/\(([^()]*?)\/\?\)$/, '/$1').replace(/\(\/\?\)$|\/\?$|\{\/\}\?$/, '');
    const [pattern] = /:\w+\*$/.exec(from) ?? [];
    const named = (path: string): string => (pattern ? path.replace(pattern, ':slug*') : path);
    return { from: named(from), to: named(destination), isConditional: !!(has ?? missing) };
  });
}

function redirectsFileRules(text: string): HostRule[] {
  return text.split('\n').flatMap((line) => {
    const [from = '', to = '', status = '301', ...conditions] = line
      .replace(/(^|\s)#.*/, '')
      .trim()
      .split(/\s+/);
    return netlifyRule(from, to, status, conditions.length > 0);
  });
}

function netlifyTomlRules(text: string): HostRule[] {
  return listedIn(parseToml(text)).flatMap(({ from, to, status = 301, conditions, query }) =>
    typeof from === 'string' && typeof to === 'string'
      ? netlifyRule(from, to, String(status), !!(conditions ?? query))
      : [],
  );
}

/** Any other status serves a page in place. */
function netlifyRule(from: string, to: string, status: string, isConditional: boolean): HostRule[] {
  if (!/^(\/|https?:)/.test(to) || !/^30\d!?$/.test(status)) return [];
  return [{ from: from.replace(/\/\*$/, '/:slug*'), to: to.replace(':splat', ':slug*'), isConditional }];
}
