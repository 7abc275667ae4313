import { Folder, type EntryKind } from './folder';

/** A folder in which some files at the top read as they once did. `undefined` is a file that was not there. */
export class OverlaidFolder extends Folder {
  constructor(
    root: string,
    private readonly files: ReadonlyMap<string, Buffer | undefined>,
  ) {
    super(root);
  }

  override entries(path: string): ReadonlyMap<string, EntryKind> {
    const entries = super.entries(path);
    if (this.files.size === 0 || !['', '.', './'].includes(path)) return entries;
    return new Map([...entries].filter(([name]) => !this.files.has(name) || this.files.get(name) !== undefined));
  }

  override readBytes(path: string, limit?: number): Buffer {
    return this.files.get(path) ?? super.readBytes(path, limit);
  }
}
