import { isDeepStrictEqual } from 'node:util';
import type { PageSummary } from '../model/views';
import type { Page } from '../review/page';
import { unreadSummary, type Analysis } from '../run/analysis';
import type { Pages } from '../run/pages';
import type { PageState } from '../state/page-state';
import { isSiteFileId } from '../state/state-store';
import { rejectsTheSame, recountAfterDecision } from './recount';

/** What an analysis was made from. */
interface Inputs {
  decisions: string;
  rest: string;
}

/** The analysis of every page, and which of them are out of date. */
export class Overview {
  readonly analyses = new Map<string, Analysis>();
  /** Ids still to be analysed. The site files join them once the pages are done, because proposing those is slow. */
  private readonly due: Set<string>;
  private siteFilesDue = true;
  private readonly inputs = new Map<string, Inputs>();
  private readonly shown = new Map<string, PageSummary>();
  private changed = new Map<string, PageSummary>();
  private removed: string[] = [];
  /** The target's files as the checks last saw them. */
  private files?: ReadonlyMap<string, unknown>;

  constructor(private readonly pages: Pages) {
    const { site } = pages;
    this.due = new Set(site.units.keys());
    for (const [id, unit] of site.units) this.shown.set(id, unreadSummary(site, unit));
  }

  get summaries(): PageSummary[] {
    return [...this.shown.values()];
  }

  get remaining(): number {
    return this.due.size + Number(this.siteFilesDue);
  }

  /** Whether every page has been analysed at some time, even if some are due again. */
  get isComplete(): boolean {
    return !this.siteFilesDue && [...this.due].every((id) => this.analyses.has(id));
  }

  /** What is different since this was last called. */
  takeNews(): { pages: PageSummary[]; removed: string[] } {
    const news = { pages: [...this.changed.values()], removed: this.removed };
    this.changed = new Map();
    this.removed = [];
    return news;
  }

  async read(id: string): Promise<[Page, Analysis]> {
    this.due.delete(id);
    const page = await this.pages.load(id);
    const analysis = this.pages.analyse(page);
    const known = this.inputs.get(id);
    const earlier = this.analyses.get(id);
    this.analyses.set(id, analysis);
    this.inputs.set(id, this.inputsOf(id));
    this.show(analysis.summary);
    if (known !== undefined && !isDeepStrictEqual(known, this.inputs.get(id))) this.redoProofsThatUse(page);
    if (earlier && earlier.outputHash !== analysis.outputHash) this.redoChecksThatUse(page);
    this.files ??= this.pages.planned.files;
    return [page, analysis];
  }

  /** Shows a plain page's new decisions at once. It is read again later, and only if they alter its output. */
  recount(id: string, state: PageState, decisions: string): void {
    const [earlier, inputs] = [this.analyses.get(id), this.inputs.get(id)];
    if (!earlier || !inputs) return;
    const analysis = recountAfterDecision(earlier, state, this.pages.site.ruleDecisions.on(id));
    this.analyses.set(id, analysis);
    this.shown.set(id, analysis.summary);
    this.changed.set(id, analysis.summary);
    if (!rejectsTheSame(earlier, analysis)) this.due.add(id);
    else if (!this.due.has(id)) inputs.decisions = decisions;
  }

  knowsDecisionsOf(id: string): boolean {
    return !this.due.has(id) && this.inputs.get(id)?.decisions === this.decisionsOf(id);
  }

  async readNext(): Promise<void> {
    const [id] = this.due;
    if (id !== undefined) await this.read(id);
    else if (this.siteFilesDue) {
      this.siteFilesDue = false;
      const { siteFiles } = this.pages.site;
      for (const known of this.shown.keys()) if (isSiteFileId(known) && !siteFiles.has(known)) this.drop(known);
      for (const file of siteFiles.keys()) this.due.add(file);
    }
  }

  /** Marks those of these pages whose own files have changed, and gives their ids. */
  recheck(ids: Iterable<string>): string[] {
    const changed = [...ids].filter(
      (id) => this.inputs.has(id) && !this.due.has(id) && !isDeepStrictEqual(this.inputs.get(id), this.inputsOf(id)),
    );
    for (const id of changed) this.due.add(id);
    return changed;
  }

  /** Looks at the disk afresh, and gives the ids of the pages that may now read differently. */
  reopen(): string[] {
    this.pages.reopen();
    const { site } = this.pages;
    for (const id of this.shown.keys()) if (!isSiteFileId(id) && !site.units.has(id)) this.drop(id);
    for (const [id, unit] of site.units) {
      if (this.shown.has(id)) continue;
      this.show(unreadSummary(site, unit));
      this.due.add(id);
    }
    const siteFiles = [...this.shown.keys()].filter(isSiteFileId);
    for (const id of siteFiles) this.due.delete(id);
    this.siteFilesDue = true;
    return [...this.recheck(site.units.keys()), ...this.redoChecksOfFiles(), ...siteFiles];
  }

  /** A file that has come may settle a page's error, and one that has gone may break any page. */
  private redoChecksOfFiles(): string[] {
    const before = this.files;
    if (!before) return [];
    const now = (this.files = this.pages.planned.files);
    const anyGone = [...before.keys()].some((path) => !now.has(path));
    if (!anyGone && now.size === before.size) return [];
    return this.redo(({ findings }) => anyGone || findings.some(({ severity }) => severity === 'error'));
  }

  /** Any link may lead through a redirect. */
  private redoChecksThatUse({ id, proposal }: Page): void {
    this.redo(({ dependsOn }) => proposal.kind === 'config' || dependsOn.includes(id), id);
  }

  private redo(isAffected: (analysis: Analysis) => boolean, except?: string): string[] {
    const { units } = this.pages.site;
    const ids: string[] = [];
    for (const [id, analysis] of this.analyses)
      if (isAffected(analysis) && id !== except && units.has(id)) ids.push(id);
    for (const id of ids) this.due.add(id);
    return ids;
  }

  /** The proofs of a page take in the snippets that it shows, and the redirects if its address has changed. */
  private redoProofsThatUse({ id, proposal }: Page): void {
    if (proposal.kind === 'page') return;
    for (const [user, { snippets }] of this.analyses) {
      const unit = this.pages.site.units.get(user);
      if (proposal.kind === 'snippet' ? snippets.includes(id) : unit?.url !== unit?.page?.url) this.due.add(user);
    }
  }

  /** Changes whenever the stored or standing decisions of a page do. */
  decisionsOf(id: string): string {
    const { target, store, ruleDecisions: rulings } = this.pages.site;
    const rules = this.analyses.get(id)?.summary.rules ?? [];
    const ruled = Object.entries(rulings.on(id)).filter(([rule]) => rules.includes(rule));
    return JSON.stringify([target.hash(store.fileOf(id)), ruled]);
  }

  private inputsOf(id: string): Inputs {
    const { site } = this.pages;
    const unit = site.units.get(id);
    const { migrated, migratedHash, manuallyChecked } = site.rowOf(id) ?? {};
    const targetPath = this.analyses.get(id)?.summary.targetPath ?? id;
    const written = site.target.hash(targetPath);
    const suggested = site.suggestions.filter(({ path }) => path === id || path === targetPath);
    const source = unit && [site.sourceHash(unit), unit.stem, unit.candidates.length > 1];
    const rest = [site.proposer.fingerprint, source, written, !!migrated, migratedHash || '', !!manuallyChecked];
    return { decisions: this.decisionsOf(id), rest: JSON.stringify([rest, suggested]) };
  }

  private show(summary: PageSummary): void {
    if (!isDeepStrictEqual(this.shown.get(summary.id), summary)) this.changed.set(summary.id, summary);
    this.shown.set(summary.id, summary);
  }

  private drop(id: string): void {
    for (const collection of [this.analyses, this.due, this.inputs, this.shown, this.changed]) collection.delete(id);
    this.removed.push(id);
  }
}
