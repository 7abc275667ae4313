import { parse as parseJson } from 'jsonc-parser';
import { z } from 'zod';
import { perObject } from '../base/lazy';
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

/** What is worked out once for a site. */
interface SiteFacts {
  snippetUnits?: Map<string, Unit>;
  snippets: Map<string, { proposal: Proposal; proposed: string }>;
  redirectFiles?: { sourcePath: string; proposed: string }[];
  redirects?: { texts: string[]; parsed: Redirects };
}

const redirectList = z.array(z.object({ source: z.string(), destination: z.string() }).optional().catch(undefined));
const redirectFile = z.union([redirectList, z.object({ redirects: redirectList }).transform((it) => it.redirects)]);
const factsOf = perObject<Migration, SiteFacts>(() => ({ snippets: new Map() }));

/** Both proofs of one page. A snippet has no address, so it gets only the content proof. */
export function provePage(input: PageProofInput): Finding[] {
  const { migration, unit, proposal, output, removes, targetPath } = input;
  if (proposal.failed) return [];
  const { source, sourceFormat = 'mdx' } = proposal;
  const sourcePath = fileOf(unit);
  const { sourceProof, targetProof } = migration;
  const rewrites = rewritesFor(migration, unit, proposal.assets, sourceProof);
  const content = proveContent({
    source,
    output,
    removes,
    sourcePath,
    targetPath,
    sourceFormat,
    sourceProof,
    targetProof,
    rewrites,
  });
  if (unit.url === undefined) return content;

  const facts = factsOf(migration);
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
      (own ??= migration.anchorsIn(output)).has(anchor) || (imported ??= snippetAnchors(input, facts)).has(anchor),
    redirects: () => redirectsOf(input, facts),
  });
  return [...content, ...addresses];
}

/** The anchors of the snippets that the output still imports, at any depth. */
function snippetAnchors({ migration, proposal, output, outputOf }: PageProofInput, facts: SiteFacts): Set<string> {
  facts.snippetUnits ??= new Map(migration.units.map((unit) => [unit.sourcePath, unit]));
  const anchors = new Set<string>();
  const seen = new Set<string>();
  const importers = [{ proposal, output }];
  for (const importer of importers) {
    for (const path of importer.proposal.snippets) {
      const unit = facts.snippetUnits.get(path);
      if (!unit || seen.has(path) || !importer.output.includes(unit.stem)) continue;
      seen.add(path);
      const snippet = facts.snippets.get(path) ?? asProposed(migration.propose(unit));
      facts.snippets.set(path, snippet);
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

function redirectsOf({ migration, outputOf }: PageProofInput, facts: SiteFacts): Redirects {
  facts.redirectFiles ??= migration
    .proposeSiteFiles()
    .filter(({ targetPath }) => targetPath.endsWith('.json'))
    .map((proposal) => ({ sourcePath: proposal.sourcePath, proposed: asProposed(proposal).proposed }));
  const texts = facts.redirectFiles.map(({ sourcePath, proposed }) => outputOf?.(sourcePath) ?? proposed);
  if (facts.redirects?.texts.every((text, at) => text === texts[at])) return facts.redirects.parsed;
  const listed = texts.flatMap((text) => redirectFile.safeParse(parseJson(text)).data ?? []);
  facts.redirects = { texts, parsed: redirectsFor(listed.filter((redirect) => redirect !== undefined)) };
  return facts.redirects.parsed;
}
