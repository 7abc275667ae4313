import { contentHash } from '../files/text';
import { openRepository, type Repository } from '../git';
import { layOut } from '../model/apply';
import { messageOf, UserError } from '../model/errors';
import { findingOn } from '../model/finding';
import type { Proposal } from '../model/proposal';
import type { Unit } from '../model/unit';
import type { Page } from '../review/page';
import { restoreReview } from '../review/review';
import { unchangedProposal } from '../review/unchanged';
import { ifReadable } from '../state/target-store';
import type { Crew } from './ahead/crew';
import { prepare, targetPathOf, type Prepared } from './ahead/prepared';
import type { Preparer } from './ahead/preparer';
import { analysisOf, assess, type Analysis, type Assessment } from './analysis';
import { loadPage } from './load-page';
import { PlannedSite, type Decided } from './planned-site';
import { Site, type SiteOptions } from './site';

const PROPOSALS_KEPT = 200;

/** Reads the pages of one site on demand. Only the latest few proposals stay in memory. */
export class Pages {
  site: Site;
  /** Set for the length of a run over many pages. */
  ahead?: Preparer;
  private readonly proposals = new Map<string, Proposal>();
  private readonly outputs = new WeakMap<Proposal, { stateHash?: string; output: string; targetPath: string }>();
  private plannedSite?: PlannedSite;
  private opened?: Promise<Repository | undefined>;

  /** `crew` has been started for the first run. */
  constructor(
    readonly options: SiteOptions,
    readonly crew?: Crew,
  ) {
    this.site = new Site(options);
  }

  /** Looks at the disk afresh. If that fails, the site stays as it was. */
  reopen(): void {
    this.site = new Site(this.options);
    this.crew?.stop();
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

  load(id: string, proposal = this.proposalOf(id)): Promise<Page> {
    return loadPage(this.site, id, proposal, async (path, hash) => {
      const version = await (await this.repository())?.findVersion(path, (content) => contentHash(content) === hash);
      return version?.toString('utf8');
    });
  }

  analyse(page: Page): Analysis {
    return analysisOf(page, this.assess(page));
  }

  assess(page: Page, forced = false): Assessment {
    return assess(this.site, page, this.planned, forced);
  }

  get planned(): PlannedSite {
    return (this.plannedSite ??= new PlannedSite(
      this.site,
      (id) => this.decided(id),
      (id) => this.ahead?.anchorsOf(id),
    ));
  }

  /** A page as its stored review has it. The proofs and checks of a great many pages may ask for the same one. */
  decided(id: string): Decided | undefined {
    const { site } = this;
    return ifReadable(() => {
      const proposal = this.proposalOf(id);
      const ruled = site.ruleDecisions.on(id);
      const stateHash = JSON.stringify([site.target.hash(site.store.fileOf(id)), ruled]);
      let known = this.outputs.get(proposal);
      if (!known || known.stateHash !== stateHash) {
        const { output } = restoreReview(proposal, site.store.read(id), ruled).laidOut;
        const unit = site.units.get(id);
        known = { stateHash, output, targetPath: targetPathOf(site, unit, proposal, output) };
        this.outputs.set(proposal, known);
      }
      return { proposal, output: known.output, targetPath: known.targetPath };
    });
  }

  prepare(id: string): Prepared {
    const unit = this.site.units.get(id);
    return unit ? prepare(this.site, unit, this.propose(unit), this.planned) : { proposal: this.proposalOf(id) };
  }

  private takePrepared(id: string): Proposal | undefined {
    const { proposal, reading } = this.ahead?.get(id) ?? {};
    if (proposal && reading) {
      this.site.readings.set(proposal, reading);
      this.planned.learn(reading);
    }
    return proposal;
  }

  private proposalOf(id: string): Proposal {
    const unit = this.site.units.get(id);
    if (!unit) {
      const siteFile = this.site.siteFiles.get(id);
      if (!siteFile) throw new UserError(`${id} is not a page of this site. It may have been renamed or deleted.`);
      return siteFile;
    }
    const kept = this.proposals.get(id);
    const known = kept ?? this.takePrepared(id);
    // What this run has just read needs no second look, unless the run is to write over it.
    const isFresh = known && ((!kept && !this.site.isInPlace(unit)) || known.sourceHash === this.site.sourceHash(unit));
    const proposal = isFresh ? known : this.propose(unit);
    this.proposals.delete(id);
    this.proposals.set(id, proposal);
    const [oldest] = this.proposals.keys();
    if (oldest !== undefined && this.proposals.size > PROPOSALS_KEPT) this.proposals.delete(oldest);
    return proposal;
  }

  /** A fault in one page, even one of Galley's own, must not stop the others. */
  private propose(unit: Unit): Proposal {
    try {
      const proposal = this.site.from.forPage(unit.sourcePath, () => this.site.proposer.propose(unit));
      layOut(proposal.source, proposal.changes, {});
      return proposal;
    } catch (error) {
      const { kind, sourcePath } = unit;
      const message = error instanceof UserError ? error.message : `Galley failed on this page: ${messageOf(error)}`;
      const findings = [{ ...findingOn(sourcePath, 'page-failed', 'error', message), side: 'source' as const }];
      const empty = unchangedProposal(kind, sourcePath, `${unit.stem}.mdx`, '');
      return { ...empty, sourceHash: this.site.sourceHash(unit), findings, failed: true };
    }
  }
}
