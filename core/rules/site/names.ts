import { posix } from 'node:path';
import { perObject } from '../../base/lazy';
import type { Folder } from '../../files/folder';
import { fingerprint } from '../../model/hash';

const MAX_NAME_BYTES = 120;
const MAX_CLEAN_LETTERS = 60;
// Windows allows 260 characters, and the site's own folder takes some.
const MAX_PATH_LENGTH = 180;
const FIT_FOR_URL = /^[\p{L}\p{M}\p{N}_.~@+=,()'!$&[\]-]+$/u;
const PLAIN_LETTERS: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', đ: 'd', ł: 'l', ı: 'i', þ: 'th' };
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

/** A relative path that is valid on Windows, macOS and Linux, and that stays inside its folder. */
export function portablePath(path: string): string {
  return path
    .normalize('NFC')
    .split('/')
    .filter((name) => name !== '' && name !== '.' && name !== '..')
    .map(portableName)
    .join('/');
}

function portableName(name: string): string {
  const clean = name
    .replace(/[<>:"\\|?*#%\p{Cc}]+/gu, '-')
    .replace(/^\.+|[. ]+$/g, '')
    .replace(WINDOWS_DEVICE, '$1-page');
  if (Buffer.byteLength(clean) <= MAX_NAME_BYTES) return clean || 'page';
  const extension = /\.\w{1,5}$/.exec(clean)?.[0] ?? '';
  return `${[...clean].slice(0, 25).join('')}-${fingerprint(name).slice(0, 6)}${extension}`;
}

const shortHash = (text: string): string => fingerprint(text.normalize('NFC')).slice(0, 6);

/** Lower-case words joined by hyphens. Latin letters lose their accents, and other scripts stay. */
export function cleanName(name: string): string {
  const letters = [
    ...name
      .replace(/%20/g, ' ')
      .normalize('NFKD')
      .toLowerCase()
      .replace(/(?<=[a-z])\p{M}+|['’]|\uFE0F/gu, '')
      .normalize('NFC')
      .replace(/[ßæœøđłıþ]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
      .replace(/[^\p{L}\p{M}\p{N}_.]+/gu, '-')
      .replace(/[.-]{2,}/g, '-')
      .replace(/^[.-]|[.-]$/g, ''),
  ];
  if (letters.length <= MAX_CLEAN_LETTERS) return portableName(letters.join(''));
  const start = letters.slice(0, MAX_CLEAN_LETTERS - 7).join('');
  return portableName(`${start.replace(/[.-]$/, '')}-${shortHash(name)}`);
}

/** Folds the middle of a path that is too long into one short name. */
function shortened(names: string[]): string {
  const path = names.join('/');
  if (path.length <= MAX_PATH_LENGTH || names.length < 3) return path;
  return [names[0], shortHash(names.slice(1, -1).join('/')), names.at(-1)].join('/');
}

/** A page's address with every name clean. One that readers already know keeps each name that a URL can hold. */
export function cleanRoute(route: string, { isKnown = false } = {}): string {
  const names = route.split('/').filter((name) => !/^\.{0,2}$/.test(name));
  return shortened(names.map((name) => (isKnown && FIT_FOR_URL.test(name) ? portablePath(name) : cleanName(name))));
}

function cleanFileName(name: string, isKnown: boolean): string {
  if ((isKnown ? FIT_FOR_URL : /^[\w.@-]+$/).test(name)) return portablePath(name);
  const extension = /\.\w{1,5}$/.exec(name)?.[0] ?? '';
  return cleanName(name.slice(0, name.length - extension.length)) + extension;
}

/** The names of a folder that would clash once clean, with what tells each apart. One that is clean has first claim. */
const clashesIn = perObject((listing: ReadonlyMap<string, unknown>): Map<string, string> => {
  const clashes = new Map<string, string>();
  const names = [...listing.keys()].map((name) => ({ name, key: cleanFileName(name, false).toLowerCase() }));
  const taken = new Set<string>();
  for (const { name, key } of names.sort((a, b) => Number(b.name === b.key) - Number(a.name === a.key))) {
    if (taken.has(key)) clashes.set(name, fingerprint(name).slice(0, 6));
    taken.add(key);
  }
  return clashes;
});

/**
 * Where a copy of the file at `path` goes. `wanted` is that path or the end of it. The answer depends only on the
 * names beside the file, so it is the same whichever page asks first.
 */
export function assetPath(from: Folder, path: string, wanted: string, { isKnown = false } = {}): string {
  let at = path;
  const names = wanted
    .split('/')
    .filter((name) => !/^\.{0,2}$/.test(name))
    .toReversed()
    .map((name) => {
      const mark = clashesIn(from.entries(posix.dirname(at))).get(name);
      at = posix.dirname(at);
      const clean = cleanFileName(name, isKnown);
      return mark ? clean.replace(/(\.\w{1,5})?$/, `-${mark}$1`) : clean;
    });
  return shortened(names.toReversed());
}

/** Hands out paths that differ by more than letter case. */
export class DistinctPaths {
  private readonly taken = new Set<string>();

  /** `keyOf` gives what two paths must not share. */
  constructor(private readonly keyOf: (path: string) => string = (path) => path) {}

  has(path: string): boolean {
    return this.taken.has(this.keyOf(path).toLowerCase());
  }

  take(wanted: string): string {
    let path = wanted;
    for (let count = 2; this.has(path); count++) path = `${wanted.replace(/\/index$/, '')}-${count}`;
    this.taken.add(this.keyOf(path).toLowerCase());
    return path;
  }
}

/** A path as it is written in a link. */
export function encodePath(path: string): string {
  return path.replace(/[%\s?#"<>\\]/g, encodeURIComponent);
}
