import { posix } from 'node:path';
import { withoutExtension } from '../base/paths';
import { contentHash } from '../files/text';
import { UserError } from '../model/errors';
import { findingOn } from '../model/finding';
import type { ProposalKind } from '../model/proposal';
import { placesOf, type Unit } from '../model/unit';
import type { WriteReport } from '../model/views';
import type { Page } from '../review/page';
import { rebaseOntoOutput } from '../review/review';
import { SLUG_MAP_FILE, type SlugRow } from '../slug-map';
import { rememberBase } from '../state/bases';
import { withLock } from '../state/lock';
import type { PageState } from '../state/page-state';
import type { Analysis } from './analysis';
import { removableSources } from './deleted';
import { FileWriter, type Preview } from './file-writer';
import { stateToStore } from './load-page';
import type { Pages } from './pages';
import { narrowSiteFile } from './partial-site-files';
import { runPages } from './run';
import { siteFilesOf, type Site } from './site';
import { saveSlugMap } from './slug-rows';
import { isAbsent, isWritten, targetStatusOf, type TargetStatus } from './target-status';
import type { LongWork } from './task';
import { WriteGuard } from './write-guard';

export interface WriteOptions extends LongWork {
  /** Pages and snippets, which bring the snippets that they import. Without it, all of them. */
  ids?: Iterable<string>;
  /** Also remove what Galley wrote for sources that have been deleted. */
  followDeletions: boolean;
  force?: boolean;
  /** Given this, nothing is written. It is told of each file instead. */
  preview?: Preview;
}

export interface WriteResult extends WriteReport {
  /** Of everything that the run looked at, by id, as it was before the run. */
  analyses: Map<string, Analysis>;
  /** Pages whose output is not in the target after all, by id. */
  heldBack: Set<string>;
  /** Files that were their own source, by id. */
  mended: string[];
}

type Outcome = 'written' | 'skipped' | 'failed';

/** One run that brings the target up to date. */
class Writer {
  private readonly site: Site;
  private readonly files: FileWriter;
  private readonly guard: WriteGuard;
  private readonly rows = new Map<string, Partial<SlugRow>>();

  /** The pages of the run in order. It grows by the snippets that they import. */
  private readonly ids: Set<string>;
  /** Those of them that cannot be passed over. */
  private readonly due = new Set<string>();
  private readonly result: WriteResult = {
    pages: { total: 0, written: 0, skipped: 0, failed: 0 },
    files: [],
    findings: [],
    analyses: new Map(),
    heldBack: new Set(),
    mended: [],
  };

  constructor(
    private readonly pages: Pages,
    private readonly options: WriteOptions,
  ) {
    this.site = pages.site;
    this.ids = new Set(options.ids ?? this.site.units.keys());
    this.files = new FileWriter(this.site.target, this.result, options.preview);
    this.guard = new WriteGuard(pages, this.result.findings, options.force ?? false);
  }

  async run(): Promise<WriteResult> {
    const { site, options, result } = this;
    site.readSlugMap();
    site.ruleDecisions.read();
    if (!options.preview) await site.target.journal.apply((step) => step());
    const release = site.target.hold({ isLocked: !options.preview });
    try {
      if (!options.preview) this.pages.cache.refresh();
      await this.writeUnits();
      if (options.followDeletions) for (const { targetPath } of removableSources(site)) this.files.remove(targetPath);
      await this.writeSiteFiles();
    } finally {
      release();

      // Also after a cancellation, so that the slug map tells of the pages that did get written.
      if (!options.preview) {
        if (result.mended.some((id) => site.units.has(id))) this.pages.reopen();
        if (saveSlugMap(this.pages.site, this.rows)) result.files.push(SLUG_MAP_FILE);
      }
    }
    if (!options.preview) {
      this.pages.cache.finishWrite(this.due);
      this.pages.cache.save();
    }
    return result;
  }

  private async writeUnits(): Promise<void> {
    const { pages, options, result, ids, due } = this;
    const { signal, force, preview } = options;
    const analyses = new Map<string, Analysis>();
    const finish = (analysis: Analysis): void => {
      analyses.set(analysis.summary.id, analysis);
      options.onProgress?.(analyses.size, ids.size);
    };
    for (const id of ids) {
      const known = force || preview ? undefined : pages.cache.ifWritten(id);
      if (!known) due.add(id);
      else finish(this.passOver(known));
    }
    pages.stats.reused = analyses.size;
    await runPages(pages, due, {
      signal,
      force,
      writes: true,
      onPage: async (page, status, analysis) => {
        this.count(page.proposal.kind, await this.writeIfAllowed(page, status, analysis));
        for (const snippet of this.addSnippets(page.proposal.snippets)) due.add(snippet);
      },
      onAnalysis: (page, analysis) => {
        finish(analysis);
        if (preview) return;
        const isWritten = !result.heldBack.has(page.id);
        pages.cache.noteWrite(page, analysis, isWritten && !analysis.assets.some(({ to }) => this.files.differs(to)));
        if (isWritten) pages.planned.release(page);
      },
    });
    for (const id of ids) result.analyses.set(id, analyses.get(id) as Analysis);
  }

  /** Gives those that are new to the run. */
  private addSnippets(snippets: readonly string[]): string[] {
    const added = snippets.filter((id) => this.site.units.has(id) && !this.ids.has(id));
    for (const id of added) this.ids.add(id);
    return added;
  }

  private count(kind: ProposalKind, outcome: Outcome): void {
    if (kind !== 'page') return;
    this.result.pages.total++;
    this.result.pages[outcome]++;
  }

  private passOver(analysis: Analysis): Analysis {
    const { summary, sourceHash, snippets } = analysis;
    // This spares the slug map looking at both files again.
    this.rows.set(summary.id, { sourceHash, mintlifyFile: summary.targetPath });
    this.count(summary.kind, 'skipped');
    this.addSnippets(snippets);
    return analysis;
  }

  private async writeSiteFiles(): Promise<void> {
    const { proposer, siteFiles } = this.site;
    const isThere = (unit: Unit): boolean =>
      unit.kind !== 'page' ||
      !!this.rows.get(unit.sourcePath)?.mintlifyFile ||
      placesOf(unit).some((path) => this.files.exists(path));
    const isWhole = proposer.units.every(isThere);
    for (const [id, proposal] of isWhole ? siteFiles : siteFilesOf(proposer, isThere)) {
      const page = await this.pages.load(id, { proposal: siteFiles.get(id) ?? proposal });
      const status = targetStatusOf(this.site, page, false);
      const analysis = await this.pages.analyse(page);
      this.pages.stats.read++;
      this.result.analyses.set(id, analysis);
      await this.writeIfAllowed(isWhole ? page : narrowSiteFile(page, proposal), status, analysis);
    }
  }

  /** A file that is its own source always comes with its `analysis`. */
  private async writeIfAllowed(page: Page, status: TargetStatus, analysis?: Analysis): Promise<Outcome> {
    this.result.heldBack.add(page.id);
    if (page.fault || page.proposal.failed) return 'failed';
    try {
      if (!(await this.guard.mayWrite(page, status))) return 'skipped';
      const outcome = this.write(page, status, analysis?.summary.state === 'decided');
      this.result.heldBack.delete(page.id);
      return outcome;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.result.findings.push(findingOn(page.targetPath, 'write-failed', 'error', error.message));
      return 'failed';
    }
  }

  private write(page: Page, { formerPaths, touched, written: isThere }: TargetStatus, isDecided: boolean): Outcome {
    const { site, options } = this;
    const { id, targetPath, inPlace, proposal } = page;
    const { output } = page.laidOut;
    const over = site.target.hash(targetPath);
    const leaves = formerPaths.filter((path) => site.target.has(path));
    // A site file may have been narrowed since its status was taken.
    const changes = !(page.unit ? isThere : isWritten(site, page)) || (options.force === true && !inPlace);
    for (const asset of proposal.assets) this.files.copy(asset, site.from);
    const hash = contentHash(output);
    let state: PageState | undefined;
    if (!options.preview && touched && (changes || !inPlace)) {
      const earlier = page.state.written;
      const removed = formerPaths.length > 0 ? formerPaths.toSorted() : undefined;
      const created = earlier?.created ?? (!inPlace && leaves.length === 0 && (over === undefined || over === hash));
      const written = {
        path: targetPath,
        hash,
        created,
        over: over === hash || !changes ? earlier?.over : over,
        removed,
      };
      state = { ...stateToStore(page), written };
      rememberBase(output, hash);
      if (inPlace) {
        const decidedAt = isDecided ? hash : undefined;
        const checkedAt = state.checkedAt === proposal.sourceHash ? hash : state.checkedAt;
        state = { ...rebaseOntoOutput(state, page, site.task.fromCode), decidedAt, checkedAt };
      }
      if (changes && (inPlace || !page.unit)) site.store.announce(id, [targetPath, ...leaves], hash, state);
    }
    const oldName = inPlace && over === undefined ? leaves.find((path) => site.sourceAt(path) === id) : undefined;
    if (oldName !== undefined && !options.preview) {
      site.target.writeRenamed(oldName, targetPath, output);
      this.result.files.push(targetPath, oldName);
    } else if (changes && isAbsent(site, page)) this.files.remove(targetPath);
    else if (changes) this.files.put(targetPath, output, inPlace);
    if (changes && inPlace) this.result.mended.push(id);
    if (state) {
      // What a person did must outlast a power cut. The bare record of a write can be made again.
      const isReviewed = Object.keys(state.decisions).length + state.edits.length + state.comments.length > 0;
      site.store.write(id, state, inPlace || isReviewed);
    }

    const migratedHash = inPlace && changes ? hash : proposal.sourceHash;
    const row = site.rowOf(id);
    if (changes || !row?.migrated || row.migratedHash !== migratedHash) {
      const migratedAt = new Date().toISOString();
      // A file that is its own source changes its name with its extension.
      const rowId = inPlace ? withoutExtension(id) + posix.extname(targetPath) : id;
      this.rows.set(rowId, { migrated: true, migratedHash, migratedAt });
    }

    for (const path of leaves) if (!site.target.isSameFile(path, targetPath)) this.files.remove(path);
    // This spares the slug map looking at both files again.
    if (!inPlace && site.task.movesPages) {
      this.rows.set(id, { sourceHash: proposal.sourceHash, mintlifyFile: targetPath, ...this.rows.get(id) });
    }
    return changes || leaves.length > 0 ? 'written' : 'skipped';
  }
}

export function writePages(pages: Pages, options: WriteOptions): Promise<WriteResult> {
  const run = (): Promise<WriteResult> => new Writer(pages, options).run();
  return options.preview ? run() : withLock(pages.site.target.root, run);
}
