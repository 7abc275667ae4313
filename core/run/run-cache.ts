import { DiskCache } from '../files/disk-cache';
import type { FileDependency } from '../files/read-tracking-folder';
import type { Page } from '../review/page';
import { isSiteFileId } from '../state/state-store';
import type { Analysis } from './analysis';
import { decisionsOf, otherFiles, pageInputs, rowOf, siteKey, type PageInputs } from './inputs';
import type { Pages } from './pages';
import { riskOf } from './risk';

const ON_DISK = new DiskCache('runs');

interface Entry {
  inputs: PageInputs;
  /** Of its output, where they are all that other pages' checks need of it. */
  anchors?: string[];
  /** A run has written it, and writing it again would do nothing. */
  isWritten?: boolean;
  /** Its analysis rests on more than its inputs, such as git's history, so it is not trusted after a restart. */
  isFleeting?: boolean;
  /** Those that depend on it have been told that it is about to read differently. */
  hasChanged?: boolean;
}

interface Stored {
  siteKey: string;
  sourceFiles: FileDependency[];
  otherFiles: [string, string][];
  pages: [entry: Entry, analysis: Analysis, isDue: boolean][];
}

function asWritten(analysis: Analysis): Analysis {
  const summary = { ...analysis.summary, written: true, stale: false };
  summary.risk = riskOf(summary);
  return { ...analysis, summary };
}

/**
 * The analysis of every page, and the one judge of which are out of date. It does that alike for the disk changing under
 * an open site, and for a site that is opened again. Its file may be deleted at any time.
 */
export class RunCache {
  /** An analysis stays until a newer one takes its place, even while its page is due. */
  readonly analyses = new Map<string, Analysis>();
  readonly due = new Set<string>();
  /** Counts the changes that bear on the proofs of other pages. */
  epoch = 0;
  /** How many analyses the file lacks. */
  unsaved = 0;
  private readonly entries = new Map<string, Entry>();
  private siteKey?: string;
  private sourceFiles: ReadonlyMap<string, string> = new Map();
  private otherFiles: ReadonlyMap<string, string> = new Map();

  constructor(private readonly pages: Pages) {}

  get isLoaded(): boolean {
    return this.siteKey !== undefined;
  }

  /** Site files come last, since their checks look at every page. */
  dueInOrder(): string[] {
    return this.pages.ids().filter((id) => this.due.has(id));
  }

  /** Holds all that is known against the site as it has now been opened. The first time, that comes from the file. */
  refresh(): void {
    const { pages } = this;
    const { site } = pages;
    const [key, isFirst] = [siteKey(pages), !this.isLoaded];
    if (isFirst) this.load(key);
    const ids = new Set(pages.ids());
    for (const id of [...this.analyses.keys(), ...this.due]) if (!ids.has(id)) this.drop(id);
    for (const id of site.siteFiles.keys()) this.due.add(id);

    const isSameSource = [...this.sourceFiles].every(([path, stamp]) => site.from.stampOf(path) === stamp);
    if (key === this.siteKey && isSameSource) site.from.addDependencies(this.sourceFiles);
    else this.markAll();
    this.siteKey = key;
    this.sourceFiles = site.from.dependencies;
    this.refreshOtherFiles();
    this.recheck(site.units.keys(), site.from.takeOpeningHashes());

    for (const [id, { anchors, isWritten }] of this.entries) {
      const { assets } = this.analyses.get(id) as Analysis;
      if (!this.due.has(id)) pages.planned.takeAsKnown(id, { anchors, assets, isWritten });
    }
    if (!isFirst) return;
    pages.stats.reused = ids.size - this.due.size;
    // Nobody has been shown these, so none need stand in until its page has been read.
    for (const id of this.due) for (const collection of [this.analyses, this.entries]) collection.delete(id);
  }

  /** Marks those of these pages that are not known to be as they were, and gives their ids. */
  recheck(ids: Iterable<string>, sourceHashes?: ReadonlyMap<string, string>): string[] {
    const changed = [...ids].filter((id) => {
      const entry = this.entries.get(id);
      return !entry || entry.hasChanged || !this.stillHas(id, entry.inputs, sourceHashes?.get(id));
    });
    this.markChanged(changed);
    return changed;
  }

  /** For when the slug map has been read again, and may hold another window's ticks. Gives the pages whose row differs. */
  recheckRows(): string[] {
    const { site } = this.pages;
    return this.recheck([...this.entries].flatMap(([id, { inputs }]) => (inputs.row === rowOf(site, id) ? [] : id)));
  }

  /** For pages that may now have another output. They fall due, and so does all that depends on them. */
  markChanged(ids: readonly string[]): void {
    if (ids.length === 0) return;
    for (const id of ids) {
      this.due.add(id);
      this.pages.planned.forget(id);
      const entry = this.entries.get(id);
      if (entry && !isSiteFileId(id)) entry.hasChanged = true;
    }
    // A site file's next analysis shows whether its output has changed, and that spares reading every page in vain.
    this.markUsersOf(ids.filter((id) => !isSiteFileId(id)));
    this.markWhere(({ lacksFiles }) => lacksFiles);
  }

  inputsOf({ id, proposal, inPlace }: Page): PageInputs {
    const rules = [...new Set(proposal.changes.map(({ rule }) => rule))];
    return pageInputs(this.pages.site, id, rules, inPlace ? undefined : proposal.sourceHash);
  }

  stillHas(id: string, inputs: PageInputs, sourceHash?: string): boolean {
    const { site } = this.pages;
    const { decisions, row, files } = pageInputs(site, id, inputs.rules, sourceHash);
    return decisions === inputs.decisions && row === inputs.row && files === inputs.files;
  }

  /** `isEdit` says that the page was read outside a run, so others may have seen it since it was marked. */
  note(page: Page, analysis: Analysis, { inputs = this.inputsOf(page), isEdit = false } = {}): void {
    const { id } = page;
    const earlier = this.analyses.get(id);
    const isNews =
      earlier && earlier.outputHash !== analysis.outputHash && (isEdit || !this.entries.get(id)?.hasChanged);
    const isFleeting = !!page.outside || ['failed', 'conflict'].includes(analysis.summary.state);
    if (isNews) this.markUsersOf([id]);
    this.analyses.set(id, analysis);
    this.entries.set(id, { inputs, anchors: this.pages.planned.anchorsOf(id), isFleeting });
    this.due.delete(id);
    if (page.unit) this.unsaved++;
  }

  /** For a page that a run has written or held back. Only where writing changed nothing else does its analysis hold. */
  noteWrite(page: Page, analysis: Analysis, isWritten: boolean): void {
    const { summary, plain, formerPaths } = analysis;
    const holds = isWritten && plain && summary.kind === 'page' && !summary.checked && formerPaths.length === 0;
    const stays = holds && !page.inPlace;
    this.note(page, stays ? asWritten(analysis) : analysis);
    const entry = this.entries.get(page.id) as Entry;
    entry.isWritten = stays;
    if (!stays) this.due.add(page.id);
    // Other pages may have seen it without the outside edits that it has just taken in.
    if (page.outside) entry.inputs.files = '';
  }

  /** Call it once a run has written everything, the slug map too. */
  finishWrite(written: Iterable<string>): void {
    const { site, planned } = this.pages;
    const listedAs = new Map<string, string>();
    for (const id of written) {
      const [entry, path] = [this.entries.get(id), this.analyses.get(id)?.summary.targetPath ?? ''];
      if (entry) entry.inputs.row = rowOf(site, id);
      if (!planned.files.has(path)) listedAs.set(id, site.placesOf(id)[0] ?? path);
    }
    // Until a page is written, findings name it by the usual extension.
    this.markWhere(({ dependsOn, findings }) =>
      dependsOn.some(
        (id) => listedAs.has(id) && findings.some(({ message }) => message.includes(listedAs.get(id) ?? '')),
      ),
    );
    this.refreshOtherFiles();
  }

  /** The analysis of a page that a write can pass over. */
  ifWritten(id: string): Analysis | undefined {
    return this.entries.get(id)?.isWritten && !this.due.has(id) ? this.analyses.get(id) : undefined;
  }

  /** Changes whenever the stored or standing decisions of a page do. */
  decisionsOf(id: string): string {
    return decisionsOf(this.pages.site, id, this.entries.get(id)?.inputs.rules ?? []);
  }

  knowsDecisionsOf(id: string): boolean {
    return !this.due.has(id) && this.entries.get(id)?.inputs.decisions === this.decisionsOf(id);
  }

  /** Takes an analysis that was worked out from other `decisions`, without reading the page. */
  noteDecisions(id: string, analysis: Analysis, decisions: string): void {
    const entry = this.entries.get(id);
    this.analyses.set(id, analysis);
    if (!entry || this.due.has(id)) return;
    entry.inputs.decisions = decisions;
    this.unsaved++;
  }

  save(): void {
    const { siteKey: key, fileKey } = this;
    if (this.unsaved === 0 || key === undefined || fileKey === undefined) return;
    const pages = [...this.entries].flatMap(([id, entry]): Stored['pages'] =>
      isSiteFileId(id) ? [] : [[entry, this.analyses.get(id) as Analysis, this.due.has(id) || !!entry.isFleeting]],
    );
    const stored: Stored = {
      siteKey: key,
      sourceFiles: [...this.sourceFiles],
      otherFiles: [...this.otherFiles],
      pages,
    };
    ON_DISK.writeResult(fileKey, stored);
    this.unsaved = 0;
  }

  /** What a trusted config reads cannot be known, nor what one page of a site that is mended in place needs of another. */
  private get fileKey(): string | undefined {
    const { site, options } = this.pages;
    return options.trust || site.mendsInPlace
      ? undefined
      : [site.task.name, site.from.root, site.target.root].join('\0');
  }

  private load(key: string): void {
    const stored = this.fileKey === undefined ? undefined : ON_DISK.readResult<Stored>(this.fileKey);
    if (stored?.siteKey !== key) return;
    this.siteKey = key;
    this.sourceFiles = new Map(stored.sourceFiles);
    this.otherFiles = new Map(stored.otherFiles);
    for (const [entry, analysis, isDue] of stored.pages) {
      const { id } = analysis.summary;
      this.entries.set(id, entry);
      this.analyses.set(id, analysis);
      if (isDue || (this.pages.forReview && !analysis.forReview)) this.due.add(id);
    }
  }

  /** A file that a page has brought was reckoned with before it came, except in what is said of a missing one. */
  private refreshOtherFiles(): void {
    const [before, now] = [this.otherFiles, otherFiles(this.pages.site)];
    this.otherFiles = now;
    const added = [...now.keys()].filter((path) => !before.has(path));
    const brought = new Set([...this.analyses.values()].flatMap(({ assets }) => assets.map(({ to }) => to)));
    const isAltered = [...before].some(([path, stamp]) => now.get(path) !== stamp);
    if (isAltered || added.some((path) => !brought.has(path))) this.markAll();
    else if (added.length > 0) this.markWhere(({ lacksFiles }) => lacksFiles);
  }

  private markUsersOf(ids: readonly string[]): void {
    const kinds = new Set(ids.map((id) => this.analyses.get(id)?.summary.kind ?? 'page'));
    if (kinds.has('config')) {
      this.siteKey = siteKey(this.pages);
      return this.markAll();
    }
    const changed = new Set(ids);
    const isUser = ({ snippets, dependsOn }: Analysis): boolean =>
      [...snippets, ...dependsOn].some((id) => changed.has(id));
    if (kinds.has('snippet') || kinds.has('component')) {
      this.epoch++;
      // Snippets import one another.
      const snippets = [...this.analyses.values()].filter(({ summary }) => summary.kind === 'snippet');
      for (const id of changed) for (const one of snippets) if (one.snippets.includes(id)) changed.add(one.summary.id);
    }
    this.markWhere(isUser);
  }

  private markWhere(isAffected: (analysis: Analysis) => boolean): void {
    for (const [id, analysis] of this.analyses) if (isAffected(analysis)) this.due.add(id);
  }

  private markAll(): void {
    this.epoch++;
    for (const [id, entry] of this.entries) {
      this.due.add(id);
      entry.hasChanged = true;
    }
  }

  /** Until the next refresh, the page is neither known nor due. */
  drop(id: string): void {
    for (const collection of [this.analyses, this.entries, this.due]) collection.delete(id);
  }
}
