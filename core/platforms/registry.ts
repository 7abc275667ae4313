import { isZip, type Folder } from '../files/folder';
import { UserError } from '../model/errors';
import type { SourcePlatform } from '../rules/source';
import type { TargetPlatform } from '../rules/target';
import { confluence } from './confluence';
import { docusaurus } from './docusaurus';
import { gitbook } from './gitbook';
import { markdown } from './markdown';
import { mdx } from './mdx';
import { mintlify as mintlifySource } from './mintlify/source';
import { mintlify } from './mintlify/target';
import { notion } from './notion';
import { readme } from './readme';

/** In the order that they are looked for. */
const SOURCES: readonly SourcePlatform[] = [docusaurus, mintlifySource, gitbook, readme, confluence, notion, markdown];
const TARGETS: readonly TargetPlatform[] = [mintlify, mdx];

export const sourceNames = SOURCES.map(({ name }) => name);
export const targetNames = TARGETS.map(({ name }) => name);
export const targetChoices = TARGETS.map(({ name, choice }) => ({ name, ...choice }));
export const DEFAULT_TARGET = mintlify.name;
export const LOOKED_FOR = SOURCES.map(({ label, looksFor }) => `${label} (${looksFor})`).join('; ');

export function detectSource(from: Folder): SourcePlatform | undefined {
  return SOURCES.find((source) => source.detect(from));
}

/** The same, but a folder of plain Markdown has none. */
export function detectPlatform(from: Folder): SourcePlatform | undefined {
  return SOURCES.find((source) => source !== markdown && source.detect(from));
}

function named<T extends { name: string }>(choices: readonly T[], name: string, role: string): T {
  const found = choices.find((choice) => choice.name === name);
  if (found) return found;
  throw new UserError(
    `There is no ${role} called "${name}". Choose one of: ${choices.map((each) => each.name).join(', ')}.`,
  );
}

export function chooseSource(from: Folder, name: string | undefined): SourcePlatform {
  const source = name === undefined ? detectSource(from) : named(SOURCES, name, 'source');
  if (source) return source;
  // Unpacking Notion's export once leaves a folder of zips.
  const zip = [...from.entries('.').keys()].find((each) => isZip(from.absolute(each)));
  const advice = zip === undefined ? '' : ` If they are in ${zip}, open that zip.`;
  throw new UserError(`No docs were found in ${from.root}.${advice} Galley looked for ${LOOKED_FOR}.`);
}

export function chooseTarget(name = DEFAULT_TARGET): TargetPlatform {
  return named(TARGETS, name, 'target');
}
