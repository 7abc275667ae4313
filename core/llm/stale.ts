// Turns drift alerts into questions: one for each section that describes something that has changed.
import { groupBy } from '../base/lists';
import { scanFolder } from '../code/scan-folder';
import type { DriftPage } from '../drift/types';
import type { Folder } from '../files/folder';
import type { Alert } from '../model/alert';
import type { Model } from './client';
import { proposeEdits } from './edits';
import type { EditResult, EditTask } from './types';

export interface StaleResult extends EditResult {
  /** The alerts behind each edit, by its `task`. */
  alerts: Alert[][];
}

export function staleTask(
  page: Pick<DriftPage, 'file' | 'text' | 'audience' | 'description'>,
  alerts: Alert[],
): EditTask {
  const diffs = alerts.flatMap(({ diff }) =>
    diff ? `${diff.file}\nBefore:\n${diff.before}\nNow:\n${diff.after}` : [],
  );
  const about = [page.audience && `Readers: ${page.audience}`, page.description && `Page: ${page.description}`];
  return {
    kind: 'stale',
    path: page.file,
    text: page.text,
    range: alerts[0]?.range,
    reasons: [...new Set(alerts.map(({ message }) => message)), ...about.flatMap((line) => line || [])],
    // A renamed symbol's present name is in the message.
    symbols: alerts.map(({ symbol }) => symbol),
    gone: alerts.filter(({ kind }) => ['removed', 'renamed', 'path'].includes(kind)).map(({ symbol }) => symbol),
    diff: [...new Set(diffs)].join('\n\n'),
  };
}

/** Asks only about what no safe repair settles. Writes nothing. */
export async function rewriteStale(model: Model, folder: Folder, pages: readonly DriftPage[]): Promise<StaleResult> {
  const sections = pages.flatMap((page) => {
    const safe = new Set(page.changes.filter(({ risk }) => risk === 'safe').map(({ id }) => id));
    const open = page.alerts.filter(
      ({ level, symbol, changeIds }) =>
        level !== 'LOW' && symbol !== '' && !(changeIds.length > 0 && changeIds.every((id) => safe.has(id))),
    );
    const bySection = groupBy(open, ({ range }) => `${range.start}-${range.end}`);
    return page.text === '' ? [] : [...bySection.values()].map((alerts) => ({ page, alerts }));
  });
  if (sections.length === 0) return { edits: [], findings: [], alerts: [] };
  const tasks = sections.map(({ page, alerts }) => staleTask(page, alerts));
  const result = await proposeEdits(model, { folder, scan: await scanFolder(folder) }, tasks);
  return { ...result, alerts: sections.map(({ alerts }) => alerts) };
}
