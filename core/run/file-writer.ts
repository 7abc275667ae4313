import type { Folder } from '../files/folder';
import { decodeText, encodeLike } from '../files/text';
import { ifReadable, UserError } from '../model/errors';
import { findingOn } from '../model/finding';
import type { AssetCopy } from '../model/proposal';
import type { WriteReport } from '../model/views';
import { TargetStore } from '../state/target-store';

/** There is no `after` for a file that would be removed. */
export type Preview = (path: string, before: Buffer | undefined, after: string | Buffer | undefined) => void;

/** A tool's edit of a whole file, which no review takes part in. */
export interface Revision {
  path: string;
  /** What the tool read. Absent where there was no file. */
  before?: string;
  /** Null removes the file. */
  text: string | null;
}

/** Every page and file of a site is written, copied or removed here. With a `preview`, it only tells of them. */
export class FileWriter {
  /** A dry run would have made these by now. */
  private readonly made = new Set<string>();
  /** Of each copy that was there already: whether it differs from its source. */
  private readonly compared = new Map<string, boolean>();

  constructor(
    private readonly target: TargetStore,
    private readonly report: Pick<WriteReport, 'files' | 'findings'>,
    private readonly preview?: Preview,
  ) {}

  exists(path: string): boolean {
    return this.made.has(path) || this.target.has(path);
  }

  differs(copy: string): boolean {
    return this.compared.get(copy) ?? false;
  }

  /** A file that is there already may be the team's own, so it is never replaced. */
  copy({ from, to }: AssetCopy, source: Folder): void {
    if (this.made.has(to) || this.compared.has(to)) return;
    if (!this.target.has(to)) return this.put(to, source.readBytes(from));
    this.compared.set(to, ifReadable(() => this.target.bytes(to)?.equals(source.readBytes(from))) === false);
    if (!this.differs(to)) return;
    const message = `This file is not the same as ${from}, and is left as it is. To copy that one, delete this and migrate again.`;
    this.report.findings.push(findingOn(to, 'asset-differs', 'warning', message));
  }

  /** Refuses a file that is no longer what the tool read. One that was UTF-16 stays so. */
  revise({ path, before, text }: Revision): void {
    if (text === (before ?? null)) return;
    const bytes = this.target.bytes(path);
    // One that cannot be reached reads as missing, and writing it says why.
    if (bytes && decodeText(bytes, path) !== before)
      throw new UserError(`${path} changed while Galley was reading it. Run again.`);
    if (text === null) this.remove(path);
    else this.put(path, this.preview ? text : encodeLike(bytes, text), before !== undefined);
  }

  put(path: string, content: string | Buffer, durable = false): void {
    const { target } = this;
    if (this.preview) this.preview(path, target.bytes(path), content);
    else target.write(path, content, durable);
    this.made.add(path);
    this.report.files.push(path);
  }

  remove(path: string): void {
    const { target } = this;
    if (!target.has(path)) return;
    if (this.preview) this.preview(path, target.bytes(path), undefined);
    else target.remove(path);
    this.report.files.push(path);
  }
}

/** For a command's own edits. The first file that cannot be written stops it. Gives the paths that have changed. */
export function writeRevisions(root: string, revisions: Iterable<Revision>, preview?: Preview): string[] {
  const report = { files: [], findings: [] };
  const files = new FileWriter(new TargetStore(root), report, preview);
  for (const revision of revisions) files.revise(revision);
  return report.files;
}
