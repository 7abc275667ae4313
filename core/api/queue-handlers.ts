// Finding pages, and the numbers of the whole review.
import { pacer } from '../base/pace';
import { toEditorText } from '../model/editor-text';
import { ifReadable } from '../model/errors';
import { LineIndex } from '../model/lines';
import { countChanges } from '../review/change-summaries';
import type { Site } from '../run/site';
import { BLOCKERS, PROGRESS, type PageTest } from '../run/status';
import { inFolder } from '../workspace/rule-index';
import type { Workspace } from '../workspace/workspace';
import type { OverviewView, PageList, PageSummary, ProofState, SearchResult } from './contract';
import type { Handlers } from './session';

const EXCERPT = { before: 30, after: 70 };

function overviewOf({ overview, findings }: Workspace): OverviewView {
  const { summaries } = overview;
  const idsWhere = (test: PageTest): string[] => summaries.filter(test).map(({ id }) => id);
  const lists = (table: typeof PROGRESS): PageList[] =>
    table.map(([id, label, test]) => ({ id, label, pageIds: idsWhere(test) }));
  const proof = (name: keyof PageSummary['proofs']): Record<ProofState, string[]> => {
    const where = (state: ProofState): string[] =>
      idsWhere(({ kind, proofs }) => proofs[name] === state && (kind === 'page' || state === 'failed'));
    return { passed: where('passed'), failed: where('failed'), unknown: where('unknown') };
  };
  return {
    total: summaries.length,
    analysing: overview.remaining,
    changes: countChanges(inFolder(overview.analyses.values(), undefined).flatMap(({ changes }) => changes)),
    progress: lists(PROGRESS),
    proofs: { content: proof('content'), addresses: proof('addresses') },
    blockers: lists(BLOCKERS).filter(({ pageIds }) => pageIds.length > 0),
    siteErrors: findings.filter(({ severity }) => severity === 'error').length,
  };
}

function excerptAt(text: string, index: number): string {
  const before = text.slice(Math.max(0, index - EXCERPT.before), index).split('\n');
  const after = text.slice(index, index + EXCERPT.after).split('\n');
  return `${before.at(-1)}${after[0]}`.trim();
}

function matchIn(site: Site, summary: PageSummary, added: string, pattern: RegExp): SearchResult['matches'] {
  const { id, sourcePath, targetPath, title } = summary;
  const file = (site.units.has(id) && ifReadable(() => site.from.readText(id))) || '';
  // A line is counted in the source as it is shown, which is worth laying out only for a match.
  const isLaidOut = summary.state !== 'failed' && file.search(pattern) >= 0;
  const source = toEditorText((isLaidOut && site.proposer.source?.readable?.(id, file)) || file);
  const [inSource, inAdded] = [source.search(pattern), added.search(pattern)];
  if (inSource >= 0)
    return [{ id, line: new LineIndex(source).positionAt(inSource).line, excerpt: excerptAt(source, inSource) }];
  if (inAdded >= 0) return [{ id, excerpt: excerptAt(added, inAdded) }];
  return [sourcePath, targetPath, title].some((text) => pattern.test(text)) ? [{ id }] : [];
}

export function queueHandlers(workspace: Workspace): Handlers<'search' | 'overview' | 'runStats'> {
  return {
    runStats: () => workspace.stats,
    overview: () => overviewOf(workspace),
    search: async ({ query }) => {
      const { site, overview } = workspace;
      // A phrase is found across the end of a wrapped line too.
      const pattern = new RegExp(query.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/\s+/g, '\\s+'), 'i');
      const pause = pacer();
      const matches: SearchResult['matches'] = [];
      for (const summary of overview.summaries) {
        matches.push(...matchIn(site, summary, overview.analyses.get(summary.id)?.addedText ?? '', pattern));
        await pause();
      }
      return { matches };
    },
  };
}
