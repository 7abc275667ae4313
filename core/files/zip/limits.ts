import { UserError } from '../../model/errors';

const MB = 1024 * 1024;

export const ZIP_LIMITS = {
  bytes: 8 * 1024 * MB,
  /** Text shrinks about tenfold, and pictures not at all. */
  ratio: 100,
  /** Up to here the ratio does not matter. */
  bytesAtAnyRatio: 100 * MB,
  entries: 200_000,
  zipDepth: 3,
  folderDepth: 64,
};

/** What one zip, with all the zips in it, may still expand to. */
export class Allowance {
  private readonly maxBytes: number;
  private bytes = 0;
  private entries = 0;

  constructor(
    private readonly name: string,
    zipBytes: number,
  ) {
    this.maxBytes = Math.min(ZIP_LIMITS.bytes, Math.max(ZIP_LIMITS.bytesAtAnyRatio, ZIP_LIMITS.ratio * zipBytes));
  }

  spendEntries(count: number): void {
    this.entries += count;
    if (this.entries > ZIP_LIMITS.entries) this.refuse(`holds more than ${ZIP_LIMITS.entries} entries`);
  }

  spendBytes(count: number): void {
    this.bytes += count;
    if (this.bytes > this.maxBytes) this.refuse(`expands to more than ${Math.round(this.maxBytes / MB)} MB`);
  }

  checkZipDepth(depth: number): void {
    if (depth > ZIP_LIMITS.zipDepth) this.refuse(`holds zips more than ${ZIP_LIMITS.zipDepth} deep`);
  }

  checkFolderDepth(depth: number): void {
    if (depth > ZIP_LIMITS.folderDepth) this.refuse(`holds folders more than ${ZIP_LIMITS.folderDepth} deep`);
  }

  private refuse(fault: string): never {
    throw new UserError(
      `${this.name} ${fault}, which is over the limit. If you trust it, unpack it and open the folder.`,
    );
  }
}
