import { isZip, type Folder } from '../files/folder';
import { UserError } from '../model/errors';
import type { Leftover } from '../qa/types';
import { confluence } from './confluence';
import { docusaurus } from './docusaurus';
import { gitbook } from './gitbook';
import { markdown } from './markdown';
import { mdx } from './mdx';
import { mintlify } from './mintlify';
import { notion } from './notion';
import { readme } from './readme';
import type { Platform, SourcePlatform, TargetPlatform } from './types';

/** In the order that they are looked for. */
export const PLATFORMS: Platform[] = [docusaurus, mintlify, gitbook, readme, confluence, notion, markdown, mdx];
export const DEFAULT_TARGET = mintlify.name;

const sources = (): SourcePlatform[] =>
  PLATFORMS.flatMap(({ name, label, source }) => (source ? { name, label, ...source } : []));
const targets = (): TargetPlatform[] =>
  PLATFORMS.flatMap(({ name, label, target }) => (target ? { name, label, ...target } : []));

export const targetNames = targets().map(({ name }) => name);
export const targetChoices = targets().map(({ name, choice }) => ({ name, ...choice }));
export const LOOKED_FOR = sources()
  .map(({ label, looksFor }) => `${label} (${looksFor})`)
  .join('; ');

export const findSource = (name: string): SourcePlatform | undefined => sources().find((each) => each.name === name);
export const findTarget = (name: string): TargetPlatform | undefined => targets().find((each) => each.name === name);
export const allLeftovers = (): Leftover[] => PLATFORMS.flatMap(({ leftovers = [] }) => leftovers);

/** A folder of plain Markdown has none. */
export function detectPlatform(from: Folder): SourcePlatform | undefined {
  return sources().find((source) => !source.isFallback && source.detect(from));
}

export function detectSource(from: Folder): SourcePlatform | undefined {
  return detectPlatform(from) ?? sources().find((source) => source.isFallback && source.detect(from));
}

/** The target that a folder is a site of. The last wins, so that a `docs.json` that was left behind does not. */
export function detectTarget(folder: Folder): TargetPlatform | undefined {
  return targets().findLast(({ checks }) => checks.isSite(folder));
}

function named<T extends { name: string }>(choices: readonly T[], name: string, role: string): T {
  const found = choices.find((choice) => choice.name === name);
  if (found) return found;
  throw new UserError(
    `There is no ${role} called "${name}". Choose one of: ${choices.map((each) => each.name).join(', ')}.`,
  );
}

export function chooseSource(from: Folder, name: string | undefined): SourcePlatform {
  const source = name === undefined ? detectSource(from) : named(sources(), name, 'source');
  if (source) return source;
  // Unpacking Notion's export once leaves a folder of zips.
  const zip = [...from.entries('.').keys()].find((each) => isZip(from.absolute(each)));
  const advice = zip === undefined ? '' : ` If they are in ${zip}, open that zip.`;
  throw new UserError(`No docs were found in ${from.root}.${advice} Galley looked for ${LOOKED_FOR}.`);
}

export function chooseTarget(name = DEFAULT_TARGET): TargetPlatform {
  return named(targets(), name, 'target');
}
