import { posix } from 'node:path';
import { pacer } from '../base/pace';
import { contentHash } from '../files/text';
import { UserError } from '../model/errors';
import { findingOn } from '../model/finding';
import type { Unit } from '../model/unit';
import type { WriteReport } from '../model/views';
import type { Page } from '../review/page';
import { rebaseOntoOutput } from '../review/review';
import { SLUG_MAP_FILE, type SlugRow } from '../slug-map';
import { rememberBase } from '../state/bases';
import { withLock } from '../state/lock';
import type { PageState } from '../state/page-state';
import { preparing } from './ahead/preparer';
import { outlineOf, type Assessment, type Outline } from './analysis';
import { SettledPages } from './cache';
import { removableSources } from './deleted';
import { isAbsent, isWritten, stateToStore } from './load-page';
import type { Pages } from './pages';
import { RunFiles, type Preview } from './run-files';
import { siteFilesOf, twinsOf, type Site } from './site';
import { narrowSiteFile } from './site-files';
import { saveSlugMap } from './slug-rows';
import { WriteGuard } from './write-guard';

export interface WriteOptions {
  /** Pages and snippets, which bring the snippets that they import. Without it, all of them. */
  ids?: Iterable<string>;
  /** Also remove what Galley wrote for sources that have been deleted. */
  followDeletions: boolean;
  force?: boolean;
  /** Nothing is decided afterwards. The run may pass over what an earlier one left up to date, and forget what it has written. */
  oneOff?: boolean;
  /** Given this, nothing is written. It is told of each file instead. */
  preview?: Preview;
  signal?: AbortSignal;
  onProgress?(done: number, total: number): void;
}

export interface WriteResult extends WriteReport {
  /** Of everything that the run looked at, by id, as it was before the run. */
  analyses: Map<string, Outline>;
  /** Pages whose output is not in the target after all, by id. */
  heldBack: Set<string>;
  /** Files that were their own source, by id. */
  mended: string[];
}

type Outcome = 'written' | 'skipped' | 'failed';

/** One run that brings the target up to date. */
class Writer {
  private readonly site: Site;
  private readonly files: RunFiles;
  private readonly guard: WriteGuard;
  private readonly rows = new Map<string, Partial<SlugRow>>();
  private settled?: SettledPages;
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
    this.files = new RunFiles(this.site, this.result, options.preview);
    this.guard = new WriteGuard(pages, this.result.findings, options.force ?? false);
  }

  async run(): Promise<WriteResult> {
    const { site, options, result } = this;
    site.readSlugMap();
    site.ruleDecisions.read();
    if (!options.preview) await site.target.journal.apply((step) => step());
    const release = site.target.holdFolders();
    try {
      if (this.mayReuse()) this.settled = new SettledPages(this.pages);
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
    this.settled?.save();
    return result;
  }

  /** What a trusted config reads cannot be known, and a site that is mended in place is changed by the run. */
  private mayReuse(): boolean {
    const { oneOff = false, ids, force, preview } = this.options;
    const { site, options } = this.pages;
    return oneOff && !ids && !force && !preview && !options.trust && !site.mendsInPlace;
  }

  private async writeUnits(): Promise<void> {
    const { site, pages, options, result, settled } = this;
    const pause = pacer(options.signal);
    const ids = new Set(options.ids ?? site.units.keys());
    const due = [...ids].filter((id) => !settled?.outlineOf(id));
    // A page that is mended cannot be assessed again as it was.
    const wronglyFaulted = options.oneOff && !site.mendsInPlace ? pages.planned.putOffAssets() : () => [];
    await preparing(pages, due, options.signal, async (ahead) => {
      for (const id of ids) {
        await pause();
        const known = settled?.outlineOf(id);
        const outcome = known ? this.passOver(id, known) : await this.attempt(await pages.load(id));
        ahead.pass(id);
        const outline = result.analyses.get(id);
        for (const snippet of outline?.snippets ?? []) if (site.units.has(snippet)) ids.add(snippet);
        if (outline?.summary.kind === 'page') {
          result.pages.total++;
          result.pages[outcome]++;
        }
        options.onProgress?.(result.analyses.size, ids.size);
      }
    });
    for (const id of wronglyFaulted()) {
      result.analyses.set(id, outlineOf(pages.assess(await pages.load(id), options.force)));
      settled?.unsettle(id);
    }
  }

  private passOver(id: string, outline: Outline): Outcome {
    this.result.analyses.set(id, outline);
    // Its source is the one that was migrated, which spares hashing it again.
    const sourceHash = this.site.rowOf(id)?.migratedHash;
    if (sourceHash) this.rows.set(id, { sourceHash, mintlifyFile: outline.summary.targetPath });
    return 'skipped';
  }

  private async writeSiteFiles(): Promise<void> {
    const { proposer, siteFiles } = this.site;
    const isThere = (unit: Unit): boolean =>
      unit.kind !== 'page' ||
      !!this.rows.get(unit.sourcePath)?.mintlifyFile ||
      twinsOf(unit).some((path) => this.files.exists(path));
    const isWhole = proposer.units.every(isThere);
    for (const [id, proposal] of isWhole ? siteFiles : siteFilesOf(proposer, isThere)) {
      const known = isWhole ? this.settled?.outlineOf(id) : undefined;
      if (known) {
        this.passOver(id, known);
        continue;
      }
      const page = await this.pages.load(id, siteFiles.get(id) ?? proposal);
      await this.attempt(page, isWhole ? page : narrowSiteFile(page, proposal));
    }
  }

  private async attempt(page: Page, toWrite = page): Promise<Outcome> {
    const assessment = this.pages.assess(page, this.options.force);
    const outline = outlineOf(assessment);
    this.result.analyses.set(page.id, outline);
    const outcome = await this.writeIfAllowed(page, toWrite, assessment);
    const isUpToDate = toWrite === page && !this.result.heldBack.has(page.id);
    const isSettled = isUpToDate && !page.proposal.assets.some(({ to }) => this.files.differs(to));
    this.settled?.note(page, assessment, isSettled ? outline : undefined);
    if (isUpToDate && this.options.oneOff && !this.options.preview) this.pages.planned.retire(page);
    return outcome;
  }

  private async writeIfAllowed(page: Page, toWrite: Page, assessment: Assessment): Promise<Outcome> {
    this.result.heldBack.add(page.id);
    if (page.fault || page.proposal.failed) return 'failed';
    try {
      if (!(await this.guard.mayWrite(toWrite, assessment))) return 'skipped';
      const outcome = this.write(toWrite, assessment);
      this.result.heldBack.delete(page.id);
      return outcome;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.result.findings.push(findingOn(page.targetPath, 'write-failed', 'error', error.message));
      return 'failed';
    }
  }

  private write(page: Page, { formerPaths, summary, touched }: Assessment): Outcome {
    const { site, options } = this;
    const { id, targetPath, inPlace, proposal } = page;
    const { output } = page.laidOut;
    const over = site.target.hash(targetPath);
    const leaves = formerPaths.filter((path) => site.target.has(path));
    const changes = !isWritten(site, page) || (options.force === true && !inPlace);
    for (const asset of proposal.assets) this.files.copy(asset);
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
        const decidedAt = summary.state === 'decided' ? hash : undefined;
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
      const rowId = inPlace ? id.slice(0, id.length - posix.extname(id).length) + posix.extname(targetPath) : id;
      this.rows.set(rowId, { migrated: true, migratedHash, migratedAt });
    }

    for (const path of leaves) if (!site.target.isSameFile(path, targetPath)) this.files.remove(path);
    // This spares the slug map looking at both files again.
    if (!inPlace && site.task.movesPages) {
      this.rows.set(id, { ...this.rows.get(id), sourceHash: proposal.sourceHash, mintlifyFile: targetPath });
    }
    return changes || leaves.length > 0 ? 'written' : 'skipped';
  }
}

export function writePages(pages: Pages, options: WriteOptions): Promise<WriteResult> {
  const run = (): Promise<WriteResult> => new Writer(pages, options).run();
  return options.preview ? run() : withLock(pages.site.target.root, run);
}
