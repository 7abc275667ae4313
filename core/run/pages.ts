import { contentHash } from '../files/text';
import { openRepository, type Repository } from '../git';
import { layOut } from '../model/apply';
import { ifReadable, messageOf, UserError } from '../model/errors';
import { findingOn, type Finding } from '../model/finding';
import type { Proposal } from '../model/proposal';
import { placesOf, type Unit } from '../model/unit';
import type { RunStats } from '../model/views';
import type { Page } from '../review/page';
import { restoreReview } from '../review/review';
import { unchangedProposal } from '../rules/proposal';
import { analysisOf, type Analysis } from './analysis';
import { loadPage } from './load-page';
import { PlannedSite, type DecidedPage } from './planned-site';
import type { PreparedPage } from './prepare';
import { RunCache } from './run-cache';
import { Site, type SiteOptions } from './site';
import { siteFindings } from './site-findings';
import { checkPage, provedPage } from './verify';

const PROPOSALS_KEPT = 200;

/** Reads the pages of one site on demand. Only the latest few proposals stay in memory. */
export class Pages {
  site: Site;
  readonly cache = new RunCache(this);
  readonly stats: RunStats = { reused: 0, read: 0, byWorkers: 0 };
  workerFailure?: Finding;
  private readonly proposals = new Map<string, Proposal>();
  private readonly outputs = new WeakMap<Proposal, { stateHash: string; output: string }>();
  private plannedSite?: PlannedSite;
  private opened?: Promise<Repository | undefined>;

  constructor(
    readonly options: SiteOptions,
    readonly forReview = false,
  ) {
    this.site = new Site(options);
  }

  /** Looks at the disk afresh. If that fails, the site stays as it was. */
  reopen(): void {
    this.site = new Site(this.options);
    this.workerFailure = undefined;
    this.proposals.clear();
    this.opened = undefined;
    this.plannedSite = undefined;
  }

  /** Pages and snippets, then site files. */
  ids(): string[] {
    return [...this.site.units.keys(), ...this.site.siteFiles.keys()];
  }

  repository(): Promise<Repository | undefined> {
    return (this.opened ??= openRepository(this.site.target.root));
  }

  /** What is to be said of the site as a whole. */
  get findings(): Finding[] {
    return [...siteFindings(this.site), ...(this.workerFailure ? [this.workerFailure] : [])];
  }

  load(id: string, prepared: PreparedPage = { proposal: this.proposalOf(id) }): Promise<Page> {
    return loadPage(this.site, id, prepared, async (path, hash) => {
      const version = await (await this.repository())?.findVersion(path, (content) => contentHash(content) === hash);
      return version?.toString('utf8');
    });
  }

  /** For one page outside a run. Whatever its checks need of other pages is read at once. */
  async analyse(page: Page, forced = false): Promise<Analysis> {
    const proved = await provedPage(this, page, forced);
    return analysisOf(this, proved, checkPage(this, proved));
  }

  get planned(): PlannedSite {
    return (this.plannedSite ??= new PlannedSite(this.site, (id) => this.decided(id)));
  }

  /** A page as its stored review has it. The proofs and checks of a great many pages may ask for the same one. */
  decided(id: string): DecidedPage | undefined {
    const { site } = this;
    return ifReadable(() => {
      const proposal = this.proposalOf(id);
      const decidedRules = site.ruleDecisions.on(id);
      const stateHash = JSON.stringify([site.target.hash(site.store.fileOf(id)), decidedRules]);
      let known = this.outputs.get(proposal);
      if (!known || known.stateHash !== stateHash) {
        known = { stateHash, output: restoreReview(proposal, site.store.read(id), decidedRules).laidOut.output };
        this.outputs.set(proposal, known);
      }
      return { proposal, output: known.output };
    });
  }

  private proposalOf(id: string): Proposal {
    const unit = this.site.units.get(id);
    if (!unit) {
      const siteFile = this.site.siteFiles.get(id);
      if (!siteFile) throw new UserError(`${id} is not a page of this site. It may have been renamed or deleted.`);
      return siteFile;
    }
    const kept = this.proposals.get(id);
    const proposal = kept && kept.sourceHash === this.site.sourceHash(unit) ? kept : this.propose(unit);
    this.proposals.delete(id);
    this.proposals.set(id, proposal);
    const [oldest] = this.proposals.keys();
    if (oldest !== undefined && this.proposals.size > PROPOSALS_KEPT) this.proposals.delete(oldest);
    return proposal;
  }

  /** A fault in one page, even one of Galley's own, must not stop the others. */
  propose(unit: Unit): Proposal {
    try {
      const proposal = this.site.from.forPage(unit.sourcePath, () => this.site.proposer.propose(unit));
      layOut(proposal.source, proposal.changes, {});
      return proposal;
    } catch (error) {
      const { kind, sourcePath } = unit;
      const message = error instanceof UserError ? error.message : `Galley failed on this page: ${messageOf(error)}`;
      const findings = [{ ...findingOn(sourcePath, 'page-failed', 'error', message), side: 'source' as const }];
      const empty = unchangedProposal(kind, sourcePath, placesOf(unit)[0], '');
      return { ...empty, sourceHash: this.site.sourceHash(unit), findings, failed: true };
    }
  }
}
