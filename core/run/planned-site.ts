// The target as it will be once everything is written, which is what an output is checked against.
import { posix } from 'node:path';
import { detached } from '../base/detached';
import { Folder } from '../files/folder';
import type { Finding } from '../model/finding';
import { LineIndex } from '../model/lines';
import type { AssetCopy, Proposal } from '../model/proposal';
import { placesOf } from '../model/unit';
import { imageCase } from '../qa/checks/images/image-case';
import { imageMissing } from '../qa/checks/images/image-missing';
import { linkBroken } from '../qa/checks/links/link-broken';
import type { FileFacts } from '../qa/types';
import type { Page } from '../review/page';
import { decodePath } from '../rules/address';
import { siteFileId } from '../state/state-store';
import { removableSources } from './deleted';
import type { OutputFacts } from './prepare';
import type { Site } from './site';
import type { PageChecker } from './task';

export interface DecidedPage {
  proposal: Proposal;
  output: string;
}

export interface Checked {
  faults: Finding[];
  /** The ids of the other files that the faults depend on. */
  dependsOn: string[];
  /** It names a file that the site does not have, and that any other page may come to bring. */
  lacksFiles: boolean;
  /** The place in the run of the last page that the checks need. If it is set, they have no result yet. */
  waitsFor?: number;
}

/** What the checks of other pages need of a page, so that it need not be proposed again. */
interface KnownPage {
  assets: readonly AssetCopy[];
  /** Absent if it shows a snippet, which may add to them. */
  anchors?: string[];
  /** Its output can be read from the target. */
  isWritten?: boolean;
}

/** The pages that a run has yet to read, in order, each with its place. */
export type Upcoming = ReadonlyMap<string, number>;

const MISSING_FILE = new Set([linkBroken.id, imageMissing.id, imageCase.id]);
const FILE_ADDRESS = /^\/(?!\/)[^\s?#]+\.(?!mdx?\b)\w+(?=$|[?#])/;

export const visibleFiles = (folder: Folder): string[] =>
  folder.walk('.', (path) => posix.basename(path).startsWith('.'));

export class PlannedSite {
  private opened?: PageChecker;
  private listed?: Map<string, string | undefined>;
  private readonly known = new Map<string, KnownPage>();
  /** By each file that will be copied: the id of a page that brings it. */
  private readonly bringers = new Map<string, string>();
  private knowsAllAssets = false;
  /** What the checker has read, by path. */
  private readonly texts = new Map<string, string | undefined>();
  /** What the checks of the page in hand have asked for. */
  private asked: { ids: Set<string>; upcoming?: Upcoming; waitsFor?: number } = { ids: new Set() };

  constructor(
    private readonly site: Site,
    private readonly decided: (id: string) => DecidedPage | undefined,
  ) {}

  /** Every path, with the id of its page or site file if it has one. A page that is yet to be written counts as MDX. */
  get files(): ReadonlyMap<string, string | undefined> {
    if (this.listed) return this.listed;
    const { site } = this;
    const files = new Map<string, string | undefined>();
    for (const path of visibleFiles(new Folder(site.target.root))) files.set(path, undefined);
    for (const { targetPath } of removableSources(site)) files.delete(targetPath);
    for (const [id, unit] of site.units) {
      const [usual = '', other = ''] = placesOf(unit);
      if (site.task.makesFiles && this.decided(id)?.output === '') files.delete(id);
      else if (!site.task.movesPages) files.set(id, id);
      else files.set(files.delete(other) && !files.has(usual) ? other : usual, id);
    }
    for (const [id, { targetPath }] of site.siteFiles) files.set(targetPath, id);
    return (this.listed = files);
  }

  get checker(): PageChecker {
    const { site } = this;
    return (this.opened ??= site.proposer.openChecker({
      list: () => [...this.files.keys()],
      read: (path) => {
        const id = this.files.get(path);
        if (id !== undefined) this.asked.ids.add(id);
        if (!this.texts.has(path)) this.texts.set(path, id === undefined ? site.target.text(path) : this.textOf(id));
        return this.texts.get(path);
      },
      anchorsOf: (path) => this.anchorsAt(path),
      isSnippet: (path) => site.units.get(this.files.get(path) ?? '')?.kind === 'snippet',
    }));
  }

  /** The decided output of a snippet or a site file. */
  outputOf(sourcePath: string): string | undefined {
    return this.decided(this.site.units.has(sourcePath) ? sourcePath : siteFileId(sourcePath))?.output;
  }

  factsOf(id: string, targetPath: string, output: string): FileFacts {
    return this.checker.readFacts(this.listedPath(id, targetPath), output);
  }

  anchorsOf(id: string): string[] | undefined {
    return this.known.get(id)?.anchors;
  }

  takeAsKnown(id: string, page: KnownPage): void {
    this.known.set(id, page);
    for (const { to } of page.assets) if (!this.bringers.has(to)) this.bringers.set(to, id);
  }

  /** From now on the checks of all pages see this output. */
  add({ id, proposal, targetPath, laidOut: { output } }: Page, prepared?: OutputFacts): void {
    const path = this.listedPath(id, targetPath);
    if (prepared?.output === output) this.checker.learn(output, prepared.facts);
    this.texts.set(path, output);
    const page: KnownPage = { assets: proposal.assets };
    this.takeAsKnown(id, page);

    const { site } = this.checker;
    if (proposal.kind !== 'page' || !site || site.includesOf(path, output).length > 0) return;
    const anchors = site.anchorsOf(path);
    page.anchors = anchors && [...anchors].map(detached);
  }

  /** For a page whose output is no longer what was added. */
  forget(id: string): void {
    this.known.delete(id);
    if (this.texts.size > 0) for (const path of this.site.placesOf(id)) this.texts.delete(path);
  }

  /** Lets go of the text of a page that has been written. */
  release({ id, targetPath }: Page): void {
    const page = this.known.get(id);
    if (!page?.anchors) return;
    const path = this.listedPath(id, targetPath);
    page.isWritten = true;
    this.texts.delete(path);
    this.checker.forget?.(path);
  }

  /** Without `upcoming`, whatever it needs of other pages is read now. */
  check({ id, proposal, targetPath, laidOut: { output } }: Page, upcoming?: Upcoming): Checked {
    const path = this.listedPath(id, targetPath);
    const asked: PlannedSite['asked'] = (this.asked = { ids: new Set(), upcoming });
    try {
      if (upcoming?.size) this.askForAnchors(path);
      if (asked.waitsFor !== undefined)
        return { faults: [], dependsOn: [], lacksFiles: false, waitsFor: asked.waitsFor };
      const faults = this.checker
        .checkText(path, output, { namesUsers: false })
        .filter((finding) => !this.isAboutAnAsset(finding, output, proposal))
        .map((finding) => ({ ...finding, file: targetPath }));
      asked.ids.delete(id);
      const lacksFiles = faults.some(({ rule }) => MISSING_FILE.has(rule));
      return { faults, dependsOn: [...asked.ids], lacksFiles, waitsFor: asked.waitsFor };
    } finally {
      this.asked = { ids: new Set() };
    }
  }

  private listedPath(id: string, targetPath: string): string {
    const unit = this.site.units.get(id);
    return (unit && [targetPath, ...placesOf(unit)].find((path) => this.files.get(path) === id)) ?? targetPath;
  }

  private textOf(id: string): string | undefined {
    const { site } = this;
    const decided = this.known.get(id)?.isWritten ? undefined : this.decided(id);
    if (decided && !decided.proposal.failed) return decided.output;
    const place = site.placesOf(id).find((path) => site.target.has(path));
    return place && site.target.text(place);
  }

  private waitFor(place: number): void {
    this.asked.waitsFor = Math.max(place, this.asked.waitsFor ?? 0);
  }

  /** Tells of most waits without running the checks. */
  private askForAnchors(path: string): void {
    const { site } = this.checker;
    for (const address of site?.factsOf(path)?.addresses ?? []) {
      const found = address.href.indexOf('#') > 0 ? site?.resolve(address, path, path) : undefined;
      const place = found?.kind === 'page' ? this.placeAhead(this.files.get(found.path)) : undefined;
      if (place !== undefined) this.waitFor(place);
    }
  }

  private placeAhead(id: string | undefined): number | undefined {
    return id === undefined || this.known.has(id) ? undefined : this.asked.upcoming?.get(id);
  }

  private anchorsAt(path: string): ReadonlySet<string> | undefined {
    const id = this.files.get(path);
    if (id === undefined) return undefined;
    this.asked.ids.add(id);
    const [anchors, place] = [this.anchorsOf(id), this.placeAhead(id)];
    if (place === undefined) return anchors && new Set(anchors);
    this.waitFor(place);
    return new Set();
  }

  /** Which files will be copied is known only page by page, so they are not listed. */
  private isAboutAnAsset(finding: Finding, output: string, { assets }: Proposal): boolean {
    const { rule, line, column, endLine = line, endColumn = column } = finding;
    if (!this.site.task.movesPages || !MISSING_FILE.has(rule)) return false;
    const lines = new LineIndex(output);
    const written = output.slice(lines.offsetAt(line, column), lines.offsetAt(endLine, endColumn));
    const address = FILE_ADDRESS.exec(written)?.[0];
    if (address === undefined) return false;
    const path = decodePath(address.slice(1));
    if (assets.some(({ to }) => to === path)) return true;
    const bringer = this.bringers.get(path) ?? this.askAllFor(path);
    if (bringer !== undefined) this.asked.ids.add(bringer);
    return bringer !== undefined;
  }

  private askAllFor(path: string): string | undefined {
    const [next] = this.asked.upcoming?.values() ?? [];
    // The places of upcoming pages follow one another.
    if (next !== undefined) this.waitFor(next + (this.asked.upcoming?.size ?? 0) - 1);
    if (next !== undefined || this.knowsAllAssets) return undefined;
    this.knowsAllAssets = true;
    for (const id of [...this.site.units.keys(), ...this.site.siteFiles.keys()]) {
      const assets = this.known.has(id) ? [] : (this.decided(id)?.proposal.assets ?? []);
      for (const { to } of assets) if (!this.bringers.has(to)) this.bringers.set(to, id);
    }
    return this.bringers.get(path);
  }
}
