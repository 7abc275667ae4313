import { distance } from 'fastest-levenshtein';
import { memoized } from '../../base/lazy';
import { addTo } from '../../base/lists';

/** Past this many addresses, only those that share the wanted one's name or folder are compared. */
const MAX_FULL_SEARCH = 2000;
const MAX_DIFFERENCE = 0.3;

const nameOf = (url: string): string => url.slice(url.lastIndexOf('/') + 1);
const folderOf = (url: string): string => url.slice(0, url.lastIndexOf('/') + 1);
const fold = (url: string): string => url.toLowerCase().replace(/\.mdx?$|\/$/g, '');

/** Finds the address that a broken one most likely meant. */
export class Nearest {
  private readonly related = new Map<string, string[]>();

  constructor(private readonly urls: readonly string[]) {
    for (const url of urls) {
      for (const key of [nameOf(fold(url)), folderOf(fold(url))]) addTo(this.related, key, url);
    }
  }

  /** One that is close enough to suggest. */
  readonly to = memoized((wanted: string) => this.search(fold(wanted)));

  /** The closest of all: a like-named page, else one in the nearest folder above that has any. */
  anyTo(wanted: string): string | undefined {
    let found = this.to(wanted);
    for (let path = fold(wanted); !found && path !== ''; path = folderOf(path).slice(0, -1)) {
      found =
        this.urls.find((url) => fold(url) === folderOf(path).slice(0, -1)) ??
        closest(path, this.related.get(folderOf(path)) ?? []);
    }
    return found ?? closest(fold(wanted), this.urls.slice(0, MAX_FULL_SEARCH));
  }

  private search(wanted: string): string | undefined {
    const name = nameOf(wanted);
    const namesakes = this.related.get(name);
    if (namesakes) return closest(wanted, namesakes.slice(0, MAX_FULL_SEARCH));
    const pool = this.urls.length <= MAX_FULL_SEARCH ? this.urls : (this.related.get(folderOf(wanted)) ?? []);
    const isAlike = (url: string): boolean => distance(name, nameOf(fold(url))) <= name.length * MAX_DIFFERENCE;
    return closest(wanted, pool.slice(0, MAX_FULL_SEARCH).filter(isAlike));
  }
}

function closest(wanted: string, urls: readonly string[]): string | undefined {
  let best: string | undefined;
  let least = Infinity;
  for (const url of urls) {
    const difference = distance(wanted, fold(url));
    if (difference < least) [best, least] = [url, difference];
  }
  return best;
}
