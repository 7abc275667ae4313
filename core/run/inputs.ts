// What an analysis is made from. Each part is compared later, to tell whether the analysis still holds.
import { below, Folder } from '../files/folder';
import { fileStamp } from '../files/read';
import { contentHash } from '../files/text';
import { placesOf } from '../model/unit';
import { SLUG_MAP_FILE } from '../slug-map/row';
import type { Pages } from './pages';
import { visibleFiles } from './planned-site';
import type { Site } from './site';

export interface PageInputs {
  /** The rules of its changes, whose standing decisions count. */
  rules: string[];
  decisions: string;
  row: string;
  files: string;
}

export function decisionsOf({ target, store, ruleDecisions }: Site, id: string, rules: readonly string[]): string {
  const standing = Object.entries(ruleDecisions.on(id)).filter(([rule]) => rules.includes(rule));
  return JSON.stringify([target.hash(store.fileOf(id)), standing]);
}

export function rowOf(site: Site, id: string): string {
  const row = site.rowOf(id);
  return [!!row?.migrated, row?.migratedHash, !!row?.manuallyChecked].join();
}

/** `knownHash` spares reading the source. */
export function pageInputs(site: Site, id: string, rules: string[], knownHash?: string): PageInputs {
  const unit = site.units.get(id);
  const sourceHash = unit && (knownHash ?? site.sourceHash(unit));
  const places = site.placesOf(id);
  const stamps = places.map((path) => fileStamp(below(site.target.root, path)));
  const suggested = site.suggestions.filter(({ path }) => path === id || places.includes(path));
  const files = JSON.stringify([sourceHash, stamps, suggested]);
  return { rules, decisions: decisionsOf(site, id, rules), row: rowOf(site, id), files };
}

/** Of all that any page may depend on, apart from other files. Any link may lead through a site file's redirects. */
export function siteKey(pages: Pages): string {
  const { proposer, deleted, store, siteFiles } = pages.site;
  const outputs = [...siteFiles.keys()].map((id) => pages.decided(id)?.output);
  return contentHash(
    JSON.stringify([proposer.fingerprint, outputs, deleted.map(({ path }) => path), [...store.moves]]),
  );
}

/** The stamp of each file of the target that is no page, source or site file. Rules and checks may read any of them. */
export function otherFiles(site: Site): Map<string, string> {
  const folder = new Folder(site.target.root);
  const own = new Set([SLUG_MAP_FILE, ...site.proposer.units.flatMap(placesOf)]);
  for (const { targetPath } of site.siteFiles.values()) own.add(targetPath);
  const others = visibleFiles(folder).filter((path) => !own.has(path) && site.sourceAt(path) === undefined);
  return new Map(others.map((path) => [path, fileStamp(folder.absolute(path))]));
}
