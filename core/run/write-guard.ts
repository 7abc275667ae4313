import { UserError } from '../model/errors';
import { findingOn, type Finding } from '../model/finding';
import { placesOf } from '../model/unit';
import type { Page } from '../review/page';
import { pendingChanges } from '../review/review';
import { isAmbiguous } from './analysis';
import type { Pages } from './pages';
import type { Site } from './site';
import { isForbiddenSource, isWritten, type TargetStatus } from './target-status';

/** Says whether a run may write a page over what is in the target. It adds its reasons to `findings`. */
export class WriteGuard {
  private readonly site: Site;
  private heldByGit?: Promise<ReadonlySet<string>>;

  constructor(
    private readonly pages: Pages,
    private readonly findings: Finding[],
    private readonly force: boolean,
  ) {
    this.site = pages.site;
  }

  async mayWrite(page: Page, { formerPaths, byHand }: TargetStatus): Promise<boolean> {
    const { site, findings } = this;
    if (byHand || page.conflicts.length > 0 || isAmbiguous(page)) return false;
    if (isForbiddenSource(site, page, page.targetPath)) {
      throw new UserError(`This is a source page, so ${page.id} cannot be written over it. Choose another target.`);
    }
    const unasked = pendingChanges(page.draft).find(({ needsConsent }) => needsConsent);
    if (unasked) {
      const message = `It is left as it is until a person accepts or rejects this change: ${unasked.summary}`;
      findings.push(findingOn(page.targetPath, 'needs-consent', 'error', message));
      return false;
    }
    // A site file that was turned down is not made at all.
    if (!page.unit && page.laidOut.output === '' && !site.target.has(page.targetPath)) return false;

    const isOurs = (path: string): boolean =>
      path === page.state.written?.path ||
      (!!page.state.written?.removed?.includes(path) && site.isLeftOver(path)) ||
      (page.inPlace && (!page.unit || site.sourceAt(path) === page.id)) ||
      (path === page.targetPath && isWritten(site, page)) ||
      (site.writtenHashes.has(path) && site.writtenHashes.get(path) === site.target.hash(path));
    const foreign = [page.targetPath, ...formerPaths].filter((path) => site.target.has(path) && !isOurs(path));
    for (const path of foreign) {
      if (this.force || (await this.filesHeldByGit()).has(path)) continue;
      const message = `Galley did not write this file, and git does not hold its present content, so it is left alone. Commit it, or replace it with \`galley migrate --force\`.`;
      findings.push(findingOn(path, 'target-not-in-git', 'error', message));
      return false;
    }
    for (const path of foreign) {
      const message = `Galley did not write this file. It is replaced from ${page.proposal.sourcePath}.`;
      findings.push(findingOn(path, 'target-replaced', 'warning', message));
    }
    return true;
  }

  private filesHeldByGit(): Promise<ReadonlySet<string>> {
    const paths = (): string[] => [
      ...this.site.proposer.units.flatMap(placesOf),
      ...[...this.site.siteFiles.values()].map((file) => file.targetPath),
    ];
    return (this.heldByGit ??= this.pages
      .repository()
      .then((repository) => repository?.unchangedFromHead(paths()) ?? new Set()));
  }
}
