import { join } from 'node:path';
import { compileSync } from '@mdx-js/mdx';
import { Folder } from '../../core/files/folder';
import { openMigration } from '../../core/migrate/migration';
import { apply } from '../../core/model/apply';
import type { ProposerInput } from '../../core/review/proposals';
import { tempFolder } from './folders';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';

type Files = Record<string, string | Uint8Array>;

export const DOCUSAURUS_CONFIG = `module.exports = { title: 'Site', url: 'https://old.example', baseUrl: '/', presets: [['classic', {}]] };`;

/** Opens a migration between two folders on disk. */
export function migrationBetween(from: string, to: string, input: Partial<ProposerInput> = {}) {
  return openMigration({
    from: new Folder(from),
    to: new Folder(to),
    settings: {},
    trust: false,
    mappedPaths: new Map(),
    retiredUrls: [],
    createdByGalley: () => false,
    ...input,
  });
}

/** Migrates these files with every change applied, and gives the target's files by path. Nothing is written. */
export function migrateFiles(source: Files, target: Files = {}, input: Partial<ProposerInput> = {}) {
  const from = tempFolder(source);
  const to = Object.keys(target).length > 0 ? tempFolder(target) : join(from, 'mintlify');
  const migration = migrationBetween(from, to, input);
  const proposals = [...migration.units.map((unit) => migration.propose(unit)), ...migration.proposeSiteFiles()];
  const outputs = Object.fromEntries(
    proposals
      .filter(({ failed }) => !failed)
      .map((proposal) => [proposal.targetPath, apply(proposal.source, proposal.changes)]),
  );
  return { migration, proposals, outputs, assets: proposals.flatMap(({ assets }) => assets) };
}

/** Compiles with the reference MDX compiler, after dropping `{#id}` where Mintlify does. Throws if it cannot. */
export function compileAsMintlify(text: string) {
  const withoutIds = text.replace(/^( {0,3}#{1,4} .*?)\{#[^}\n]+\}[ \t]*(?=\r?$)/gm, '$1');
  compileSync(withoutIds, { remarkPlugins: [remarkGfm, remarkFrontmatter, remarkMath] });
}
