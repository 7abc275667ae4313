import type { SourceRedirect } from '../../../model/site';
import { Callable, type Dict } from '../../../script/values';
import { optionsOf, type DocusaurusConfig } from './config';
import type { SiteReader } from './reading';
import { isExternal } from '../../../rules/address';
import { joinUrl, trimSlashes } from './urls';

/** The redirects that the client redirects plugin makes for one locale, given the URLs that the locale serves. */
export function readClientRedirects(
  reading: SiteReader,
  config: DocusaurusConfig,
  baseUrl: string,
  urls: string[],
): SourceRedirect[] {
  const paths = urls.map((url) => joinUrl(url.slice(baseUrl.length)));
  const served = new Set(paths.map(trimSlashes));
  return optionsOf(config, 'client-redirects')
    .flatMap((options) => [
      ...byExtension(reading, options, paths),
      ...listed(reading, options),
      ...computed(reading, options, paths),
    ])
    .filter(({ from }) => !served.has(trimSlashes(from)))
    .map(({ from, to }) => ({ from: joinUrl(baseUrl, from), to: isExternal(to) ? to : joinUrl(baseUrl, to) }));
}

function listed(reading: SiteReader, options: Dict): SourceRedirect[] {
  return reading.list(options.redirects, 'the redirects').flatMap((value) => {
    const entry = reading.object(value, 'a redirect');
    const to = reading.text(entry.to, 'a redirect');
    return to === undefined ? [] : (reading.texts(entry.from, 'a redirect') ?? []).map((from) => ({ from, to }));
  });
}

function computed(reading: SiteReader, options: Dict, paths: string[]): SourceRedirect[] {
  const create = reading.known(options.createRedirects, '`createRedirects`');
  if (!(create instanceof Callable)) return [];
  const results = reading.scripts.callEach(
    create,
    paths.map((path) => [path]),
  );
  return paths.flatMap((to, index) =>
    (reading.texts(results[index], 'what `createRedirects` gives') ?? []).filter(Boolean).map((from) => ({ from, to })),
  );
}

function byExtension(reading: SiteReader, options: Dict, paths: string[]): SourceRedirect[] {
  const added = reading.texts(options.fromExtensions, '`fromExtensions`') ?? [];
  const removed = reading.texts(options.toExtensions, '`toExtensions`') ?? [];
  return paths.flatMap((to) => {
    const isOwn = (extension: string): boolean => to.endsWith(`.${extension}`);
    const longer =
      to === '/' || added.some(isOwn) ? [] : added.map((extension) => `${to.replace(/\/$/, '')}.${extension}`);
    const shorter = removed.filter(isOwn).map((extension) => to.slice(0, -extension.length - 1));
    return [...longer, ...shorter].map((from) => ({ from, to }));
  });
}
