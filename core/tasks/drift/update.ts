// Drift outside a review: finding it, dismissing alerts and applying the safe repairs.
import { findDrift } from '../../drift/find';
import { safeRepairs } from '../../drift/fix';
import { dismissal } from '../../drift/marks';
import type { Drift, DriftOptions, FileUpdate } from '../../drift/types';
import { Folder } from '../../files/folder';
import { UserError } from '../../model/errors';
import { writeRevisions } from '../../run/file-writer';

export interface DriftRequest extends Omit<DriftOptions, 'withDismissed'> {
  /** The ids of alerts to keep away until their code changes again. */
  dismiss?: readonly string[];
  fix?: boolean;
}

function dismissals(folder: Folder, { pages }: Drift, ids: readonly string[]): FileUpdate[] {
  const open = pages.flatMap(({ alerts }) => alerts).filter(({ symbol }) => symbol !== '');
  const unknown = ids.find((id) => !open.some((alert) => alert.id === id));
  if (unknown !== undefined) throw new UserError(`No open alert on a page has the id ${unknown}.`);
  return pages.flatMap(({ file, alerts }) => {
    const own = ids.filter((id) => alerts.some((alert) => alert.id === id));
    return own.length > 0 ? dismissal(folder, file, own) : [];
  });
}

/** A repair was worked out from the page as it was compared, and must not replace a later text. */
function write(folder: Folder, { pages }: Drift, updates: FileUpdate[]): string[] {
  const compared = new Map(pages.map(({ file, text }) => [file, text]));
  const before = (path: string): string | undefined =>
    compared.get(path) ?? (folder.isFile(path) ? folder.readText(path) : undefined);
  return writeRevisions(
    folder.root,
    updates.map(({ path, text }) => ({ path, text, before: before(path) })),
  );
}

/** Gives the drift that is left, and the files that `fix` wrote. */
export async function updateDrift(root: string, request: DriftRequest): Promise<{ drift: Drift; written: string[] }> {
  const { since, staged, signal, onProgress } = request;
  const look = (): Promise<Drift> => findDrift(new Folder(root), { since, staged, signal, onProgress });
  let drift = await look();
  if (request.dismiss) {
    write(new Folder(root), drift, dismissals(new Folder(root), drift, request.dismiss));
    drift = await look();
  }
  const written = request.fix ? write(new Folder(root), drift, safeRepairs(new Folder(root), drift)) : [];
  return { drift: written.length > 0 ? await look() : drift, written };
}
