import { Folder } from '../files/folder';
import { emptyState, formatState, parseState, type PageState } from './page-state';
import type { TargetStore } from './target-store';
import { ownerOf, saveRecord, withRecord } from './write-records';

export const STATE_FOLDER = '.galley';
export const CHECK_STATE_FOLDER = `${STATE_FOLDER}/check`;
const SITE_ID = 'site:';

/** A page's id is its source path. A site file, such as docs.json, may have no source. */
export const siteFileId = (targetPath: string): string => SITE_ID + targetPath;
export const isSiteFileId = (id: string): boolean => id.startsWith(SITE_ID);

export function stateFileOf(id: string, folder = STATE_FOLDER): string {
  const path = isSiteFileId(id) ? id.slice(SITE_ID.length) : id;
  // A source may lie above the opened folder.
  const escaped = /%|\.\./.test(path) ? path.replaceAll('%', '%25').replace(/(?<=^|\/)\.\.(?=\/)/g, '%2E%2E') : path;
  return `${folder}/${isSiteFileId(id) ? 'site' : 'pages'}/${escaped}.json`;
}

export function idOfStateFile(file: string, folder = STATE_FOLDER): string | undefined {
  const site = `${folder}/site/`;
  const start = [`${folder}/pages/`, site].find((prefix) => file.startsWith(prefix));
  if (!start || !file.endsWith('.json')) return undefined;
  const path = file.slice(start.length, -'.json'.length).replaceAll('%2E%2E', '..').replaceAll('%25', '%');
  return start === site ? siteFileId(path) : path;
}

export interface Move {
  path: string;
  url?: string;
}

/** The files under `.galley/`. Every read goes to the disk, and every write must hold the target's lock. */
export class StateStore {
  /** By a renamed source's new path. Its state stays in the old file until something is written. */
  readonly moves = new Map<string, Move>();
  /** Pages whose file was last seen with a `next` state, which a crash left there. */
  private readonly announced = new Set<string>();

  constructor(
    private readonly target: TargetStore,
    private readonly folder: string,
  ) {}

  fileOf(id: string): string {
    return stateFileOf(id, this.folder);
  }

  idOf(file: string): string | undefined {
    return idOfStateFile(ownerOf(file), this.folder);
  }

  files(): string[] {
    return new Folder(this.target.root).walk(this.folder).filter((file) => this.idOf(file) !== undefined);
  }

  ids(): string[] {
    const ids = new Folder(this.target.root).walk(this.folder).map((file) => this.idOf(file));
    return ids.filter((id) => id !== undefined);
  }

  /** Throws a UserError for a file that cannot be understood. */
  read(id: string): PageState {
    const move = this.moves.get(id);
    const state = this.readFile(id) ?? (move && this.readFile(move.path)) ?? emptyState();
    if (!move || state.movedFrom?.some(({ path }) => path === move.path)) return state;
    return { ...state, movedFrom: [...(state.movedFrom ?? []).filter(({ path }) => path !== id), move] };
  }

  write(id: string, state: PageState, durable: boolean): void {
    const file = this.fileOf(id);
    const text = formatState(isSiteFileId(id) ? saveRecord(this.target, file, state, durable) : state);
    if (text === undefined) this.target.remove(file);
    else if (text !== this.target.text(file)) this.target.write(file, text, durable);
    const move = this.moves.get(id);
    if (move) this.target.remove(this.fileOf(move.path));
  }

  /**
   * Call it before writing a file that a later run reads as a source. After a crash between the file and its state,
   * hand edits would otherwise be applied a second time, and Galley's own docs.json be taken for the team's.
   */
  announce(id: string, paths: string[], hash: string, state: PageState): void {
    const now = this.read(id);
    if (!isSiteFileId(id) && formatState({ ...now, written: undefined }) === undefined) return;
    const next = { paths, hash, state: JSON.stringify(state) };
    this.write(id, { ...now, next }, true);
  }

  /** Saves each state that is only read as it should be: that of a renamed source, or of a write that was cut short. */
  settle(): void {
    for (const id of [...this.moves.keys(), ...this.announced]) this.write(id, this.read(id), true);
    this.announced.clear();
  }

  private readFile(id: string): PageState | undefined {
    const file = this.fileOf(id);
    const text = this.target.text(file);
    if (text === undefined) return undefined;
    const { next, ...state } = parseState(text, file);
    if (next) this.announced.add(id);
    if (next?.paths.some((path) => this.target.hash(path) === next.hash)) return parseState(next.state, file);
    return withRecord(this.target, file, state);
  }
}
