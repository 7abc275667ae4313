import { parse as parseJson } from 'jsonc-parser';
import { z } from 'zod';
import { lazy, memoized, perObject } from '../base/lazy';
import { apply } from '../model/apply';
import type { Range } from '../model/change';
import type { Finding } from '../model/finding';
import type { Proposal } from '../model/proposal';
import type { Unit } from '../model/unit';
import { proveAddresses, redirectsFor } from '../proof/address';
import { proveContent } from '../proof/content';
import { rewritesFor } from '../proof/rewrites';
import type { Redirects } from '../rules/site/redirects';
import { fileOf } from './snippets';
import type { Migration } from './types';

export interface PageProofInput {
  migration: Migration;
  unit: Unit;
  proposal: Proposal;
  /** The decided output. */
  output: string;
  /** The `removes` of the changes that apply. */
  removes: readonly Range[];
  targetPath: string;
  /** The decided output of a snippet or a site file, by its proposal's source path. The default is as proposed. */
  outputOf?(sourcePath: string): string | undefined;
}

const redirectList = z.array(z.object({ source: z.string(), destination: z.string() }).optional().catch(undefined));
const redirectFile = z.union([redirectList, z.object({ redirects: redirectList }).transform((it) => it.redirects)]);

/** What is worked out once for a site. */
const factsOf = perObject((migration: Migration) => ({
  units: lazy(() => new Map(migration.units.map((unit) => [unit.sourcePath, unit]))),
  snippet: memoized((unit: Unit) => asProposed(migration.propose(unit))),
  redirectFiles: lazy(() =>
    migration
      .proposeSiteFiles()
      .filter(({ targetPath }) => targetPath.endsWith('.json'))
      .map(asProposed),
  ),
}));
const lastRedirects = new WeakMap<Migration, { texts: string[]; parsed: Redirects }>();

/** Both proofs of one page. A snippet has no address, so it gets only the content proof. */
export function provePage(input: PageProofInput): Finding[] {
  const { migration, unit, proposal, output } = input;
  if (proposal.failed) return [];
  const { source, sourceFormat = 'mdx' } = proposal;
  const sourcePath = fileOf(unit);
  const { sourceProof, targetProof } = migration;
  const rewrites = rewritesFor(migration, unit, proposal.assets, sourceProof);
  const content = proveContent({ ...input, source, sourcePath, sourceFormat, sourceProof, targetProof, rewrites });
  if (unit.url === undefined) return content;

  const old = migration.addressesOf(unit, source);
  let own: ReadonlySet<string> | undefined;
  let imported: Set<string> | undefined;
  const addresses = proveAddresses({
    sourcePath,
    source,
    oldUrl: old.url,
    oldAnchors: old.anchors,
    newUrl: unit.url,
    hasAnchor: (anchor) =>
      (own ??= migration.anchorsIn(output)).has(anchor) || (imported ??= snippetAnchors(input)).has(anchor),
    redirects: () => redirectsOf(input),
  });
  return [...content, ...addresses];
}

/** The anchors of the snippets that the output still imports, at any depth. */
function snippetAnchors({ migration, proposal, output, outputOf }: PageProofInput): Set<string> {
  const facts = factsOf(migration);
  const anchors = new Set<string>();
  const seen = new Set<string>();
  const importers = [{ proposal, output }];
  for (const importer of importers) {
    for (const path of importer.proposal.snippets) {
      const unit = facts.units().get(path);
      if (!unit || seen.has(path) || !importer.output.includes(unit.stem)) continue;
      seen.add(path);
      const snippet = facts.snippet(unit);
      const text = outputOf?.(path) ?? snippet.proposed;
      for (const anchor of migration.anchorsIn(text)) anchors.add(anchor);
      importers.push({ proposal: snippet.proposal, output: text });
    }
  }
  return anchors;
}

function asProposed(proposal: Proposal): { proposal: Proposal; proposed: string } {
  return { proposal, proposed: apply(proposal.source, proposal.changes) };
}

function redirectsOf({ migration, outputOf }: PageProofInput): Redirects {
  const files = factsOf(migration).redirectFiles();
  const texts = files.map(({ proposal, proposed }) => outputOf?.(proposal.sourcePath) ?? proposed);
  const last = lastRedirects.get(migration);
  if (last?.texts.every((text, at) => text === texts[at])) return last.parsed;
  const listed = texts.flatMap((text) => redirectFile.safeParse(parseJson(text)).data ?? []);
  const parsed = redirectsFor(listed.filter((redirect) => redirect !== undefined));
  lastRedirects.set(migration, { texts, parsed });
  return parsed;
}
