import { isUtf8 } from 'node:buffer';
import { win32 } from 'node:path';
import yauzl, { type Entry } from 'yauzl';
import { contentHash } from '../text';
import { staysInside } from '../write';

const MAX_NAME_BYTES = 255;
const CLUTTER = /(^|\/)(__MACOSX|\.DS_Store|Thumbs\.db|\._[^/]*)(\/|$)/;
/** Notion puts each part of an export in a folder that is named anew every time. */
const EXPORT_FOLDER = /^(?:[\da-f-]{36}_)?Export(?:Block)?-[\da-f-]{36}[^/]*\//i;
const NOT_ON_WINDOWS = /[<>:"|?*\p{Cc}]|[. ]$|^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$))/giu;

/** Many tools write UTF-8 and do not say so. Anything else is read as the zip format prescribes. */
export function nameOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string {
  const name = isUtf8(fileNameRaw)
    ? fileNameRaw.toString('utf8')
    : yauzl.getFileNameLowLevel(generalPurposeBitFlag, fileNameRaw, extraFields, false);
  return name.replaceAll('\\', '/').normalize('NFC');
}

export function escapes(name: string): boolean {
  return name.includes('\0') || win32.isAbsolute(name) || /^[a-z]:\//i.test(name) || name.split('/').includes('..');
}

/** Where a file's entry goes. Nowhere for a folder, a file manager's clutter, and `.git`, whose config can run programs. */
export function placeOf(name: string): string | undefined {
  if (name.endsWith('/') || CLUTTER.test(name)) return undefined;
  const parts = name.replace(EXPORT_FOLDER, '').split('/');
  const path = parts
    .filter((part) => part !== '' && part !== '.')
    .map(storable)
    .join('/');
  // The folder in front keeps a title such as "Q: why" from reading as a drive.
  return path !== '' && staysInside(`zip/${path}`) ? path : undefined;
}

function storable(written: string): string {
  const name = process.platform === 'win32' ? written.replace(NOT_ON_WINDOWS, '_') : written;
  if (Buffer.byteLength(name) <= MAX_NAME_BYTES) return name;
  // The end holds the extension, and any id.
  const letters = [...name];
  return `${letters.slice(0, 16).join('')}-${contentHash(name).slice(0, 8)}-${letters.slice(-44).join('')}`;
}
