// The target as it will be once everything is written, which is what an output is checked against.
import { posix } from 'node:path';
import { detached } from '../base/detached';
import { Folder } from '../files/folder';
import type { Finding } from '../model/finding';
import { LineIndex } from '../model/lines';
import type { Proposal } from '../model/proposal';
import { imageCase } from '../qa/checks/images/image-case';
import { imageMissing } from '../qa/checks/images/image-missing';
import { linkBroken } from '../qa/checks/links/link-broken';
import type { FileFacts } from '../qa/types';
import type { Page } from '../review/page';
import { decodePath } from '../rules/address';
import { siteFileId } from '../state/state-store';
import { wholeAnchors, type Reading } from './ahead/prepared';
import { removableSources } from './deleted';
import { twinsOf, type Site } from './site';
import type { PageChecker } from './task';

export interface Decided {
  proposal: Proposal;
  targetPath: string;
  output: string;
}

export interface Checked {
  faults: Finding[];
  dependsOn: string[];
}

export const MISSING_FILE = new Set([linkBroken.id, imageMissing.id, imageCase.id]);
const FILE_ADDRESS = /^\/(?!\/)[^\s?#]+\.(?!mdx?\b)\w+(?=$|[?#])/;

export const assetPaths = (proposal?: Proposal): string[] => proposal?.assets.map(({ to }) => detached(to)) ?? [];

export class PlannedSite {
  private opened?: PageChecker;
  private listed?: Map<string, string | undefined>;
  private allAssets?: Set<string>;
  /** Of the pages that have been checked, by id, which spares proposing them again. */
  private readonly assets = new Map<string, string[]>();
  /** The pages whose output can be read from the target, by id. The file may have another extension than it is listed with. */
  private readonly written = new Map<string, { targetPath?: string; anchors?: string[] }>();
  /** While the question is put off: the files that each page lacks, and that another may bring. */
  private lacking?: Map<string, string[]>;
  /** What the checker has read, by path. */
  private readonly texts = new Map<string, string | undefined>();
  /** The ids of what it has read for the page in hand. */
  private readonly consulted = new Set<string>();

  constructor(
    private readonly site: Site,
    private readonly decided: (id: string) => Decided | undefined,
    /** The whole anchors of a page that a run has yet to reach. */
    private readonly anchorsAhead: (id: string) => string[] | undefined,
  ) {}

  /** Every path, with the id of its page or site file if it has one. A page that is yet to be written counts as MDX. */
  get files(): ReadonlyMap<string, string | undefined> {
    if (this.listed) return this.listed;
    const { site } = this;
    const onDisk = new Folder(site.target.root).walk('.', (path) => posix.basename(path).startsWith('.'));
    const files = (this.listed = new Map<string, string | undefined>(onDisk.map((path) => [path, undefined])));
    for (const { targetPath } of removableSources(site)) files.delete(targetPath);
    for (const [id, unit] of site.units) {
      const [mdx = '', md = ''] = twinsOf(unit);
      if (site.task.makesFiles && this.decided(id)?.output === '') files.delete(id);
      else if (!site.task.movesPages) files.set(id, id);
      else files.set(files.delete(md) && !files.has(mdx) ? md : mdx, id);
    }
    for (const [id, { targetPath }] of site.siteFiles) files.set(targetPath, id);
    return files;
  }

  /** The decided output of a snippet or a site file. */
  outputOf(sourcePath: string): string | undefined {
    return this.decided(this.site.units.has(sourcePath) ? sourcePath : siteFileId(sourcePath))?.output;
  }

  check({ id, proposal, targetPath, laidOut: { output } }: Page): Checked {
    const path = this.listedPath(id, targetPath);
    this.texts.set(path, output);
    this.assets.set(id, assetPaths(proposal));
    this.consulted.clear();
    const faults = this.checker
      .checkText(path, output, { namesUsers: false })
      .filter((finding) => !this.isAboutAnAsset(finding, output, id))
      .map((finding) => ({ ...finding, file: targetPath }));
    return { faults, dependsOn: [...this.consulted] };
  }

  factsOf(id: string, targetPath: string, output: string): FileFacts {
    return this.checker.readFacts(this.listedPath(id, targetPath), output);
  }

  learn({ output, facts }: Reading): void {
    this.checker.learn(output, facts);
  }

  /** For a page that is known to be up to date, so that it need not be proposed. */
  takeAsWritten(id: string, assets: string[]): void {
    this.written.set(id, {});
    this.assets.set(id, assets);
  }

  /** Lets go of the text of a page that has been written, and that will not change again. */
  retire({ id, proposal, targetPath, laidOut }: Page): void {
    if (proposal.kind !== 'page') return;
    const reading = this.site.readings.get(proposal);
    const anchors = reading?.output === laidOut.output ? wholeAnchors(reading) : undefined;
    const path = this.listedPath(id, targetPath);
    this.written.set(id, { targetPath, anchors });
    this.texts.delete(path);
    this.checker.forget?.(path);
  }

  /**
   * Until the function that this gives is called, a page's checks take a file that it does not bring itself for missing,
   * which spares proposing every other page. The function gives the pages for which that was wrong.
   */
  putOffAssets(): () => string[] {
    const lacking = (this.lacking = new Map<string, string[]>());
    return () => {
      this.lacking = undefined;
      return [...lacking].filter(([, paths]) => paths.some((path) => this.isAnAsset(path))).map(([id]) => id);
    };
  }

  private listedPath(id: string, targetPath: string): string {
    const unit = this.site.units.get(id);
    return (unit && [targetPath, ...twinsOf(unit)].find((path) => this.files.get(path) === id)) ?? targetPath;
  }

  get checker(): PageChecker {
    const { site } = this;
    return (this.opened ??= site.proposer.openChecker({
      list: () => [...this.files.keys()],
      read: (path) => {
        const id = this.files.get(path);
        if (id !== undefined) this.consulted.add(id);
        if (!this.texts.has(path))
          this.texts.set(path, id === undefined ? site.target.text(path) : this.textOf(id, path));
        return this.texts.get(path);
      },
      anchorsOf: (path) => {
        const id = this.files.get(path);
        const anchors = id === undefined ? undefined : (this.written.get(id)?.anchors ?? this.anchorsAhead(id));
        if (id !== undefined && anchors) this.consulted.add(id);
        return anchors && new Set(anchors);
      },
      isSnippet: (path) => site.units.get(this.files.get(path) ?? '')?.kind === 'snippet',
    }));
  }

  private textOf(id: string, path: string): string | undefined {
    const written = this.written.get(id);
    const decided = written ? undefined : this.decided(id);
    return decided && !decided.proposal.failed ? decided.output : this.site.target.text(written?.targetPath ?? path);
  }

  /** Which files will be copied is known only page by page, so they are not listed. All pages are asked as a last resort. */
  private isAboutAnAsset(finding: Finding, output: string, id: string): boolean {
    const { rule, line, column, endLine = line, endColumn = column } = finding;
    if (!this.site.task.movesPages || !MISSING_FILE.has(rule)) return false;
    const lines = new LineIndex(output);
    const address = FILE_ADDRESS.exec(
      output.slice(lines.offsetAt(line, column), lines.offsetAt(endLine, endColumn)),
    )?.[0];
    if (address === undefined) return false;
    const path = decodePath(address.slice(1));
    if (this.assets.get(id)?.includes(path)) return true;
    if (!this.lacking) return this.isAnAsset(path);
    if (!this.lacking.get(id)?.push(detached(path))) this.lacking.set(id, [detached(path)]);
    return false;
  }

  private isAnAsset(path: string): boolean {
    this.allAssets ??= new Set(
      [...this.site.units.keys(), ...this.site.siteFiles.keys()].flatMap(
        (id) => this.assets.get(id) ?? assetPaths(this.decided(id)?.proposal),
      ),
    );
    return this.allAssets.has(path);
  }
}
