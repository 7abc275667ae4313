import { findingOn } from '../model/finding';
import type { AssetCopy } from '../model/proposal';
import type { WriteReport } from '../model/views';
import { ifReadable } from '../state/target-store';
import type { Site } from './site';

/** There is no `after` for a file that would be removed. */
export type Preview = (path: string, before: Buffer | undefined, after: string | Buffer | undefined) => void;

/** The files that one run writes, copies and removes. With a `preview`, it only tells of them. */
export class RunFiles {
  /** A dry run would have made these by now. */
  private readonly made = new Set<string>();
  /** Of each copy that was there already: whether it differs from its source. */
  private readonly compared = new Map<string, boolean>();

  constructor(
    private readonly site: Site,
    private readonly report: Pick<WriteReport, 'files' | 'findings'>,
    private readonly preview?: Preview,
  ) {}

  exists(path: string): boolean {
    return this.made.has(path) || this.site.target.has(path);
  }

  differs(copy: string): boolean {
    return this.compared.get(copy) ?? false;
  }

  /** A file that is there already may be the team's own, so it is never replaced. */
  copy({ from, to }: AssetCopy): void {
    const { site } = this;
    if (this.made.has(to) || this.compared.has(to)) return;
    if (!site.target.has(to)) return this.put(to, site.from.readBytes(from));
    this.compared.set(to, ifReadable(() => site.target.bytes(to)?.equals(site.from.readBytes(from))) === false);
    if (!this.differs(to)) return;
    const message = `This file is not the same as ${from}, and is left as it is. To copy that one, delete this and migrate again.`;
    this.report.findings.push(findingOn(to, 'asset-differs', 'warning', message));
  }

  put(path: string, content: string | Buffer, durable = false): void {
    const { target } = this.site;
    if (this.preview) this.preview(path, target.bytes(path), content);
    else target.write(path, content, durable);
    this.made.add(path);
    this.report.files.push(path);
  }

  remove(path: string): void {
    const { target } = this.site;
    if (!target.has(path)) return;
    if (this.preview) this.preview(path, target.bytes(path), undefined);
    else target.remove(path);
    this.report.files.push(path);
  }
}
