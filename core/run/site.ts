import { join } from 'node:path';
import { relativePath, withoutExtension } from '../base/paths';
import { Folder } from '../files/folder';
import { OverlaidFolder } from '../files/overlay';
import { ReadTrackingFolder } from '../files/read-tracking-folder';
import type { UnpackedZip } from '../files/zip';
import { ifReadable, UserError } from '../model/errors';
import type { GenerateRequest } from '../model/generators';
import type { Proposal } from '../model/proposal';
import type { TaskName } from '../model/task';
import { placesOf, type Unit } from '../model/unit';
import { DEFAULT_TARGET, detectTarget } from '../platforms/registry';
import type { ProposerInput } from '../review/proposals';
import { readSettings } from '../settings/file';
import type { Settings } from '../settings/schema';
import { parseSlugMap, SLUG_MAP_FILE, targetFiles, type SlugMap, type SlugRow } from '../slug-map';
import { recallBase } from '../state/bases';
import type { PageState } from '../state/page-state';
import { RuleDecisions } from '../state/rule-decisions';
import { isSiteFileId, siteFileId, StateStore } from '../state/state-store';
import { readSuggestions, type Suggestion } from '../state/suggestions';
import { TargetStore } from '../state/target-store';
import { findMoves, type GoneSource } from './moves';
import type { Proposer, Task } from './task';

export interface SiteOptions {
  from: string;
  /** The zip that `from` was unpacked from. */
  zip?: UnpackedZip;
  target: TargetStore;
  /** Command line flags, which win over galley.yaml. */
  overrides: Settings;
  trust: boolean;
  task: Task;
}

/** The same as plain data, for another thread or process. */
export type SiteRequest = Omit<SiteOptions, 'target' | 'task'> & {
  to: string;
  task: TaskName;
  generate?: GenerateRequest;
};

export function requestOf({ target, task, ...rest }: SiteOptions): SiteRequest {
  return { ...rest, to: target.root, task: task.name, generate: task.generate };
}

export function optionsOf({ from, zip, to, overrides, trust }: SiteRequest, task: Task): SiteOptions {
  return { from, zip, target: new TargetStore(to), overrides, trust, task };
}

/** By id, naming only the pages that `includes` lets in. */
export function siteFilesOf(proposer: Proposer, includes?: (unit: Unit) => boolean): Map<string, Proposal> {
  return new Map(proposer.proposeSiteFiles(includes).map((file) => [siteFileId(file.targetPath), file]));
}

function pathOfUrl(url: string): string | undefined {
  const path = url.replace(/^[a-z]+:\/\/[^/]*/i, '');
  return path.startsWith('/') ? path : undefined;
}

/** The source, the target and their stored history as they stood at one moment. Making one writes nothing. */
export class Site {
  readonly from: ReadTrackingFolder;
  readonly zip?: UnpackedZip;
  readonly target: TargetStore;
  readonly task: Task;
  readonly store: StateStore;
  readonly ruleDecisions: RuleDecisions;
  readonly settings: Settings;
  /** Those stored in the target, and in the opened folder. */
  readonly suggestions: Suggestion[];
  readonly proposer: Proposer;
  readonly units: ReadonlyMap<string, Unit>;
  /** Sources that are gone, and were not renamed. */
  readonly deleted: GoneSource[] = [];
  /** The hash that Galley left each target file with. */
  readonly writtenHashes = new Map<string, string>();
  slugMap!: SlugMap;
  private parsed?: { text: string | undefined; map: SlugMap };
  private rows = new Map<string, SlugRow>();
  private readonly states = new Map<string, PageState>();
  private readonly stems: ReadonlySet<string>;
  private siteFileProposals?: Map<string, Proposal>;

  constructor(private readonly options: SiteOptions) {
    this.from = new ReadTrackingFolder(options.from, options.target.root);
    this.zip = options.zip;
    this.target = options.target;
    this.task = options.task;
    this.store = new StateStore(this.target, this.task.stateFolder);
    this.ruleDecisions = new RuleDecisions(this.target, this.task.stateFolder);
    const written = new Folder(this.target.root);
    // A folder that was written for one target stays that target's.
    this.settings = {
      target: detectTarget(written)?.name ?? DEFAULT_TARGET,
      ...readSettings(written),
      ...options.overrides,
    };
    this.suggestions = [...new Set([this.target.root, this.from.root])].flatMap((root) => readSuggestions(root));
    this.readSlugMap();
    this.readStates();
    // What was renamed or deleted is only known from the pages, and then changes where they go.
    const first = this.openProposer();
    this.proposer = !this.task.fromCode && this.followSources(first) ? this.openProposer() : first;
    this.units = new Map(this.proposer.units.map((unit) => [unit.sourcePath, unit]));
    this.stems = new Set(this.proposer.units.map((unit) => unit.stem));
    // An export's pages are read into its index, from which any of them may draw.
    const isExport = this.proposer.source?.readable !== undefined;
    this.from.knowPages((path) => !isExport && this.units.get(path)?.kind === 'page');
  }

  /** Navigation, redirects and the like, by id, naming every page. */
  get siteFiles(): ReadonlyMap<string, Proposal> {
    return (this.siteFileProposals ??= siteFilesOf(this.proposer));
  }

  rowOf(id: string): SlugRow | undefined {
    return this.rows.get(id);
  }

  /** Empty for a source that cannot be read. */
  sourceHash(unit: Unit): string {
    return ifReadable(() => this.proposer.sourceHash(unit)) ?? '';
  }

  /** The files that a page, a snippet or a site file may be in the target. */
  placesOf(id: string): string[] {
    const unit = this.units.get(id);
    if (!unit) return [this.siteFiles.get(id)?.targetPath ?? id];
    return this.task.movesPages ? placesOf(unit) : [id];
  }

  /** Whether a target file is the place of one of today's pages. */
  isPlaceOfAPage(path: string): boolean {
    return this.stems.has(withoutExtension(path));
  }

  /** Whether a former place of a page still holds what Galley wrote, as it does after a kill in the middle of a move. */
  isLeftOver(formerPath: string): boolean {
    return recallBase(this.target.hash(formerPath) ?? '') !== undefined;
  }

  /** The source that a target file is, where the two folders overlap. */
  sourceAt(targetPath: string): string | undefined {
    const path = relativePath(this.from.root, join(this.target.root, targetPath));
    return this.units.has(path) ? path : undefined;
  }

  /** Whether a unit's source is the very file that its output replaces. */
  isInPlace(unit: Unit): boolean {
    const mends = this.from.root === this.target.root || this.proposer.sourceName === this.proposer.targetName;
    return mends && this.from.absolute(withoutExtension(unit.sourcePath)) === join(this.target.root, unit.stem);
  }

  get mendsInPlace(): boolean {
    return this.from.root === this.target.root || this.proposer.units.some((unit) => this.isInPlace(unit));
  }

  /** Reads the file again. Rows of renamed sources take their new path. */
  readSlugMap(): void {
    const text = this.task.movesPages ? this.target.text(SLUG_MAP_FILE) : undefined;
    if (!this.parsed || this.parsed.text !== text) this.parsed = { text, map: parseSlugMap(text) };
    const { map } = this.parsed;
    const listed = new Set(map.rows.map((row) => row.docusaurusFile));
    const renamed = new Map(
      [...this.store.moves].filter(([id]) => !listed.has(id)).map(([id, { path }]) => [path, id]),
    );
    const rows = map.rows.map((row) => {
      const id = renamed.get(row.docusaurusFile);
      if (id === undefined) return row;
      // A page that Galley placed moves with its source. One that the team placed stays.
      const moves = this.states.get(row.docusaurusFile)?.written?.created ?? this.states.get(id)?.written?.created;
      return { ...row, docusaurusFile: id, mintlifyFile: moves ? '' : row.mintlifyFile };
    });
    this.useSlugMap({ ...map, rows });
  }

  useSlugMap(map: SlugMap): void {
    this.slugMap = map;
    this.rows = new Map(map.rows.toReversed().map((row) => [row.docusaurusFile, row]));
  }

  /** `asTheyWere` stands in for site files on disk. */
  openProposer(asTheyWere: ReadonlyMap<string, Buffer> = new Map()): Proposer {
    const created = new Set<string>();
    const overlay = new Map<string, Buffer | undefined>(asTheyWere);
    for (const [id, { written }] of this.states) {
      if (written?.created) created.add(written.path);
      for (const path of written?.removed ?? []) if (this.isLeftOver(path)) created.add(path);
      // A site file of Galley's own is proposed afresh, and then merged with the one on disk like any page.
      if (written?.created && isSiteFileId(id)) overlay.set(written.path, undefined);
    }
    const mappedPaths = new Map<string, string>();
    // Writing a team's page may remove the slug that paired it, and a crash may come before the slug map is saved.
    for (const [id, { written }] of this.states) {
      if (written && !written.created && !isSiteFileId(id)) mappedPaths.set(id, written.path);
    }
    for (const [id, row] of this.rows) {
      const [only, other] = targetFiles(row);
      if (only && !other) mappedPaths.set(id, only);
    }
    const to = new OverlaidFolder(this.target.root, overlay);
    return this.task.openProposer({
      from: this.from.root === to.root ? to : this.from,
      to,
      settings: this.settings,
      trust: this.options.trust,
      mappedPaths,
      retiredUrls: this.retiredUrls(),
      createdByGalley: (path) => created.has(path),
    });
  }

  private readStates(): void {
    const release = this.target.hold();
    try {
      for (const id of this.store.ids()) {
        const state = ifReadable(() => this.store.read(id));
        if (state) this.states.set(id, state);
        if (state?.written) this.writtenHashes.set(state.written.path, state.written.hash);
      }
    } finally {
      release();
    }
  }

  private retiredUrls(): ProposerInput['retiredUrls'] {
    const gone = new Set(this.deleted.map(({ path }) => path));
    const renamedTo = new Map([...this.store.moves].map(([id, { path }]) => [path, id]));
    const earlier = [...this.states].flatMap(([id, { movedFrom = [] }]) => movedFrom.map(({ url }) => ({ id, url })));
    return [
      ...this.deleted.map(({ path, url }) => ({ id: path, url })),
      ...[...this.store.moves].map(([id, { url }]) => ({ id, url })),
      ...earlier,
    ].flatMap(({ id, url }) =>
      url ? [{ url, successorPath: gone.has(id) ? undefined : (renamedTo.get(id) ?? id) }] : [],
    );
  }

  /** Sorts the sources that are gone into renamed and deleted, and says whether there were any. */
  private followSources(proposer: Proposer): boolean {
    const current = new Set(proposer.units.map((unit) => unit.sourcePath));
    const known = new Set([...this.rows.keys(), ...this.states.keys()].filter((id) => id && !isSiteFileId(id)));
    const gone = [...known]
      .filter((path) => !current.has(path))
      .map((path): GoneSource => {
        const [row, state] = [this.rows.get(path), this.states.get(path)];
        return { path, state, url: pathOfUrl(row?.oldUrl ?? ''), sourceHash: row?.sourceHash || state?.sourceHash };
      });
    if (gone.length === 0) return false;
    for (const { path } of gone) {
      const refusal = this.from.refusalAbove(path);
      if (refusal) throw new UserError(`${refusal} Make it readable, so that its pages are not taken for deleted.`);
    }
    const arrived = proposer.units
      .filter(({ sourcePath: path }) => !known.has(path) || this.states.get(path)?.movedFrom)
      .map((unit) => ({
        path: unit.sourcePath,
        url: unit.page?.url,
        sourceHash: ifReadable(() => proposer.sourceHash(unit)) ?? '',
        state: this.states.get(unit.sourcePath),
      }));
    const moves = findMoves(gone, arrived, {
      inPlace: this.from.root === this.target.root,
      outputOf: ({ state }) => ifReadable(() => state?.written && this.target.text(state.written.path)),
      textOf: ({ path }) => ifReadable(() => this.from.readText(path)),
    });
    const urls = new Map(arrived.map(({ path, url }) => [path, url]));
    for (const [id, { path, url }] of moves)
      this.store.moves.set(id, { path, url: url === urls.get(id) ? undefined : url });
    // When not one known source is left, this is another site with the same target, and nothing was deleted.
    const renamed = new Set(moves.values());
    if (gone.length - moves.size < known.size) this.deleted.push(...gone.filter((source) => !renamed.has(source)));
    this.readSlugMap();
    return true;
  }
}
