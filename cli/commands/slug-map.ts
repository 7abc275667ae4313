import { UserError } from '../../core/model/errors';
import { SLUG_MAP_FILE } from '../../core/slug-map';
import { STATUSES } from '../../core/slug-map/row';
import { updateSlugMap } from '../../core/tasks/migrate/migrate';
import type { FolderOptions } from '../folders';
import { count, findingLines, print, reportMerge, setExitCode } from '../output';

export async function runSlugMap({ newBase, ...folders }: FolderOptions & { newBase?: string }): Promise<void> {
  if (newBase !== undefined && !(/^https?:\/\//i.test(newBase) && URL.canParse(newBase))) {
    throw new UserError(`--new-base must be an address such as https://docs.example.com, and ${newBase} is not.`);
  }
  const { rows, findings, changed } = await updateSlugMap(
    { ...folders, newSiteUrl: newBase },
    { onMerge: reportMerge },
  );
  const tally = STATUSES.map((status) => `${rows.filter((row) => row.status === status).length} ${status}`);
  setExitCode(findings);
  print([
    ...findingLines(findings),
    `${SLUG_MAP_FILE} ${changed ? 'now has' : 'is up to date, with'} ${count(rows.length, 'row')}: ${tally.join(', ')}.`,
  ]);
}
