import { UserError } from '../../core/model/errors';
import { saveSlugMap } from '../../core/run/slug-rows';
import { SLUG_MAP_FILE } from '../../core/slug-map';
import { STATUSES } from '../../core/slug-map/row';
import { withLock } from '../../core/state/lock';
import { reportMerge, settleMerge } from '../merge';
import { count, findingLines, print, setExitCode } from '../output';
import { openPages, type FolderOptions } from '../site';

export async function runSlugMap({ newBase, ...folders }: FolderOptions & { newBase?: string }): Promise<void> {
  if (newBase !== undefined && !(/^https?:\/\//i.test(newBase) && URL.canParse(newBase))) {
    throw new UserError(`--new-base must be an address such as https://docs.example.com, and ${newBase} is not.`);
  }
  const pages = await openPages({ ...folders, newSiteUrl: newBase });
  await settleMerge(pages, reportMerge);
  const { site } = pages;
  const changed = await withLock(site.target.root, () => saveSlugMap(site));
  const { rows, findings } = site.slugMap;
  const tally = STATUSES.map((status) => `${rows.filter((row) => row.status === status).length} ${status}`);
  setExitCode(findings);
  print([
    ...findingLines(findings),
    `${SLUG_MAP_FILE} ${changed ? 'now has' : 'is up to date, with'} ${count(rows.length, 'row')}: ${tally.join(', ')}.`,
  ]);
}
