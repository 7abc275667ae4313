// Which files may go into a pack.
import { realpathSync } from 'node:fs';
import { basename } from 'node:path';
import { firstFew } from '../../base/words';
import { isGenerated, isVendored } from '../../code/files';
import type { Folder } from '../../files/folder';
import { decodeText } from '../../files/text';
import { UserError } from '../../model/errors';
import type { LlmsOptions } from '../../model/generators';
import { redactCode } from '../redact';
import picomatch from 'picomatch';

export interface PackFile {
  path: string;
  /** Without secrets. Absent for a file that is only named in the tree. */
  text?: string;
  isCore: boolean;
}

export interface Selection {
  files: PackFile[];
  notes: string[];
}

/** The region that holds a pack or a site's pages, by which earlier output is known under any name. */
export const REGION = 'llms';
const EARLIER_OUTPUT = new RegExp(String.raw`^(<!--|\{/\*) galley:begin ${REGION}\b`, 'm');
const OWN_FILE = /(^|\/)(llms(-full)?\.txt$|\.galley\/)/;
const SECRET_FILES = [
  /^\.env($|[._-]|rc$)|\.env$|^\.dev\.vars$/i,
  /\.(pem|key|p8|p12|pfx|ppk|jks|keystore|kdbx|gpg|tfvars|tfstate(\.backup)?)$/i,
  /^id_(rsa|dsa|ecdsa|ed25519)|^\.(npmrc|netrc|pypirc|pgpass|htpasswd|git-credentials)$/i,
  /^(\.?credentials|\.?secrets?|client_secret.*|service-?account.*)\.(json|ya?ml|toml|ini)$|^credentials$/i,
];
/** Text that tells a reader nothing for its size. */
const NOISE = /(\.lock|[.-]lock\.(json|yaml)|^go\.sum|Package\.resolved|\.min\.(js|css)|\.(js|css|ts)\.map|\.svg)$/;
const MAX_BYTES = 1024 * 1024;

/** As in .gitignore, a pattern also takes what is below a folder, and one with no slash matches at any depth. */
function matcherOf(patterns: string[]): (path: string) => boolean {
  const globs = patterns.flatMap((pattern) => {
    const glob = pattern
      .replace(/^\.?\//, '')
      .replace(/\/$/, '')
      .replace(/^\.?$/, '**');
    const anchored = /\/./.test(pattern) ? glob : `**/${glob}`;
    return [anchored, `${anchored}/**`];
  });
  return globs.length === 0 ? () => false : picomatch(globs, { dot: true });
}

export function filterOf({ include = [], exclude = [] }: LlmsOptions): (path: string) => boolean {
  const [isIncluded, isExcluded] = [matcherOf(include), matcherOf(exclude)];
  return (path) => (include.length === 0 || isIncluded(path)) && !isExcluded(path);
}

/** A link to such a file is one too. */
export function holdsSecrets(folder: Folder, path: string): boolean {
  const names = [basename(path), basename(realpathSync.native(folder.absolute(path)))];
  return SECRET_FILES.some((pattern) => names.some((name) => pattern.test(name)));
}

function textOf(folder: Folder, path: string): string | undefined {
  let bytes: Buffer | undefined;
  try {
    bytes = folder.readBytes(path);
    return decodeText(bytes, path).replace(/^\uFEFF/, '');
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    // Old source files are often Latin-1, for one name in a comment.
    return bytes && !bytes.includes(0) ? bytes.toString('latin1') : undefined;
  }
}

export function selectFiles(folder: Folder, paths: string[], out: string, options: LlmsOptions): Selection {
  const { core = [], exclude } = options;
  const [isWanted, isAllowed, isCorePath] = [filterOf(options), filterOf({ exclude }), matcherOf(core)];
  const files: PackFile[] = [];
  const [withheld, redacted, large]: [string[], string[], string[]] = [[], [], []];
  for (const path of paths) {
    const isCore = isCorePath(path) && isAllowed(path);
    if (path === out || OWN_FILE.test(path) || !(isCore || (isWanted(path) && !isVendored(path)))) continue;
    if (holdsSecrets(folder, path)) {
      withheld.push(path);
      continue;
    }
    const isLarge = !isCore && folder.size(path) > MAX_BYTES;
    const source = isLarge ? undefined : textOf(folder, path);
    if (source !== undefined && EARLIER_OUTPUT.test(source)) continue;
    // A large file may be earlier output too, so it is not even named.
    if (isLarge) large.push(path);
    else if (source === undefined || (!isCore && (NOISE.test(basename(path)) || isGenerated(path, source))))
      files.push({ path, isCore });
    else {
      const text = redactCode(source);
      if (text !== source) redacted.push(path);
      files.push({ path, isCore, text: text.replaceAll('\r\n', '\n') });
    }
  }
  const packed = files.filter(({ text }) => text !== undefined).map(({ path }) => path);
  const unmatched = core.find((pattern) => !packed.some(matcherOf([pattern])));
  if (unmatched !== undefined)
    throw new UserError(
      `--core ${unmatched} names no file that can be packed. Give a path or glob from ${folder.root}.`,
    );
  if (packed.length === 0)
    throw new UserError(`There is no text file to pack in ${folder.root}. Check the folder, --include and --exclude.`);
  const notes = [
    ...noteOn('Left out, as they may hold secrets', withheld),
    ...noteOn('Secrets were redacted in', redacted),
    ...noteOn('Left out, as they are over 1 MB', large),
  ];
  return { files, notes };
}

const noteOn = (what: string, paths: string[]): string[] =>
  paths.length > 0 ? [`${what}: ${firstFew(paths, 5)}.`] : [];
