import { fingerprint } from '../model/hash';

const MAX_NAME_BYTES = 120;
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
