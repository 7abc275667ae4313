// Lets a run pass over the pages that an earlier one left up to date. It is only a cache: without it, all are read.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cacheFolder } from '../base/user-folders';
import { below, Folder } from '../files/folder';
import { fileStamp, type FileDependency } from '../files/read-tracking-folder';
import { contentHash } from '../files/text';
import type { Page } from '../review/page';
import { isPlainState } from '../state/page-state';
import { recordFolder } from '../state/write-records';
import type { Assessment, Outline } from './analysis';
import type { Pages } from './pages';
import { assetPaths, MISSING_FILE } from './planned-site';
import { riskOf } from './risk';
import { twinsOf } from './site';

interface Entry {
  /** Of the page's source, its review state and its place in the target. */
  stamp: string;
  /** What the next run would find, if this page and those that it depends on are unchanged. */
  settled?: { outline: Outline; dependsOn: string[]; assets: string[] };
}

interface Saved {
  siteKey: string;
  targetKey: string;
  looks: FileDependency[];
  entries: [id: string, entry: Entry, row: string][];
}

const HASH_LENGTH = contentHash('').length;

export class SettledPages {
  private readonly file: string;
  private readonly siteKey: string;
  private readonly entries = new Map<string, Entry>();
  private readonly reusable = new Map<string, Outline>();

  constructor(private readonly pages: Pages) {
    const { site } = pages;
    this.file = join(cacheFolder(), 'runs', contentHash(`${site.from.root}\0${site.target.root}`));
    this.siteKey = contentHash(
      JSON.stringify([
        fileStamp(fileURLToPath(import.meta.url)),
        site.proposer.fingerprint,
        site.ruleDecisions.files().map((file) => [file, site.target.hash(file)]),
        [...site.siteFiles.keys()].map((id) => pages.decided(id)?.output),
        [site.deleted.map(({ path }) => path), [...site.store.moves]],
      ]),
    );
    const saved = this.read();
    if (saved) this.restore(saved);
  }

  outlineOf(id: string): Outline | undefined {
    return this.reusable.get(id);
  }

  /** Call it straight after the page's turn. It has an `outline` if the target now holds its output. */
  note(page: Page, assessment: Assessment, outline: Outline | undefined): void {
    const { id, unit, proposal } = page;
    this.entries.delete(id);
    // Pages that came before it saw it without the edits that it has just taken in.
    if (page.outside) return;
    const { summary, findings, formerPaths, plain } = assessment;
    const entry: Entry = { stamp: this.stampOf(id, proposal.sourceHash) };
    this.entries.set(id, entry);
    const isPlain = unit ? plain && unit.kind === 'page' : isPlainState(page.state);
    if (!outline || !isPlain || summary.checked) return;
    // Any other page may come to supply a missing file.
    if (formerPaths.length > 0 || findings.some(({ rule }) => MISSING_FILE.has(rule))) return;
    const written = { ...summary, written: true, stale: false };
    const next = { ...outline, summary: { ...written, risk: riskOf(written) } };
    entry.settled = { outline: next, dependsOn: assessment.dependsOn, assets: assetPaths(proposal) };
  }

  /** What was noted of the page has turned out wrong, so the next run reads it. */
  unsettle(id: string): void {
    delete this.entries.get(id)?.settled;
  }

  /** Call it once everything is written, the slug map too. */
  save(): void {
    const saved: Saved = {
      siteKey: this.siteKey,
      targetKey: this.targetKey(),
      looks: [...this.pages.site.from.looks],
      entries: [...this.entries].map(([id, entry]) => [id, entry, this.rowOf(id)]),
    };
    const json = JSON.stringify(saved);
    try {
      mkdirSync(dirname(this.file), { recursive: true });
      writeFileSync(this.file, contentHash(json) + json);
    } catch {
      // The next run reads every page.
    }
  }

  private read(): Saved | undefined {
    try {
      const bytes = readFileSync(this.file);
      const json = bytes.subarray(HASH_LENGTH);
      const isWhole = bytes.toString('latin1', 0, HASH_LENGTH) === contentHash(json);
      return isWhole ? (JSON.parse(json.toString()) as Saved) : undefined;
    } catch {
      return undefined;
    }
  }

  private restore({ siteKey, targetKey, looks, entries }: Saved): void {
    const { site } = this.pages;
    if (siteKey !== this.siteKey || targetKey !== this.targetKey()) return;
    if (looks.some(([path, stamp]) => site.from.stampOf(path) !== stamp)) return;
    site.from.addLooks(looks);
    for (const [id, entry, row] of entries) {
      const unit = site.units.get(id);
      const sourceHash = unit
        ? (site.from.openingHashes.get(id) ?? site.sourceHash(unit))
        : site.siteFiles.get(id)?.sourceHash;
      if (sourceHash !== undefined && row === this.rowOf(id) && entry.stamp === this.stampOf(id, sourceHash))
        this.entries.set(id, entry);
    }
    // The site files are in the key.
    const isUnchanged = (id: string): boolean => this.entries.has(id) || site.siteFiles.has(id);
    // Snippets import one another, so one that has changed counts for every page.
    if (site.proposer.units.some(({ kind, sourcePath }) => kind === 'snippet' && !isUnchanged(sourcePath))) return;
    for (const [id, { settled }] of this.entries) {
      if (!settled?.dependsOn.every(isUnchanged)) continue;
      this.reusable.set(id, settled.outline);
      this.pages.planned.takeAsWritten(id, settled.assets);
    }
  }

  /** A site file's own stamp is in the target's key. */
  private stampOf(id: string, sourceHash: string): string {
    const { store, target, units } = this.pages.site;
    const unit = units.get(id);
    const files = unit ? [store.fileOf(id), ...twinsOf(unit)] : [store.fileOf(id), recordFolder(store.fileOf(id))];
    return [sourceHash, ...files.map((path) => fileStamp(below(target.root, path)))].join();
  }

  private rowOf(id: string): string {
    const row = this.pages.site.rowOf(id);
    return [row?.migrated, row?.migratedHash, row?.manuallyChecked].join();
  }

  /** Of all in the target that is not one of the pages. */
  private targetKey(): string {
    const { site } = this.pages;
    const folder = new Folder(site.target.root);
    const pages = new Set(site.proposer.units.flatMap(twinsOf));
    const others = folder.walk('.', (path) => posix.basename(path).startsWith('.')).filter((path) => !pages.has(path));
    return contentHash(others.map((path) => `${path} ${fileStamp(folder.absolute(path))}`).join('\n'));
  }
}
