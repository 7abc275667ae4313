import { posix } from 'node:path';
import type { Folder } from '../../../files/folder';
import type { SourceRedirect } from '../../../model/site';

/** Redirects that the site's host serves: Vercel's vercel.json, and the _redirects file of Netlify and Cloudflare. */
export function readHostRedirects(folder: Folder, siteDir: string, staticDirs: string[]): SourceRedirect[] {
  const textsOf = (dirs: string[], name: string): string[] =>
    [...new Set(dirs.map((dir) => posix.join(dir, name)))].flatMap((path) => {
      try {
        return folder.readText(path).replace(/^\uFEFF/, '');
      } catch {
        return [];
      }
    });
  const all = [
    ...textsOf([siteDir, '.'], 'vercel.json').flatMap(vercelRedirects),
    ...textsOf([...staticDirs, siteDir], '_redirects').flatMap(netlifyRedirects),
  ];
  // A pattern carries over only when it is a whole folder, and never the whole site.
  return all.filter(({ from, to }) => /^(\/[^/:*()?]+)+(\/|\/:slug\*)?$/.test(from) && !/\/:(?!slug\*)|\$\d/.test(to));
}

function vercelRedirects(text: string): SourceRedirect[] {
  let rules: unknown;
  try {
    rules = (JSON.parse(text) as { redirects?: unknown } | null)?.redirects;
  } catch {
    return [];
  }
  return (Array.isArray(rules) ? (rules as (Record<string, unknown> | null)[]) : []).flatMap((rule) => {
    if (typeof rule?.source !== 'string' || typeof rule.destination !== 'string' || rule.has || rule.missing) return [];
    // `/(a/b/?)` is a common way to write an exact path with an optional last slash.
    const from = rule.source.replace(/^\/\(([^()]*?)\/\?\)$/, '/$1').replace(/\(\/\?\)$|\/\?$|\{\/\}\?$/, '');
    const [pattern] = /:\w+\*$/.exec(from) ?? [];
    const named = (path: string): string => (pattern ? path.replace(pattern, ':slug*') : path);
    return { from: named(from), to: named(rule.destination) };
  });
}

function netlifyRedirects(text: string): SourceRedirect[] {
  return text.split('\n').flatMap((line) => {
    const [from = '', to = '', status = '301', ...conditions] = line
      .replace(/(^|\s)#.*/, '')
      .trim()
      .split(/\s+/);
    if (!/^(\/|https?:)/.test(to) || !/^30\d!?$/.test(status) || conditions.length > 0) return [];
    return { from: from.replace(/\/\*$/, '/:slug*'), to: to.replace(':splat', ':slug*') };
  });
}
