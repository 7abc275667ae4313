import type { Folder } from '../files/folder';
import { apply } from '../model/apply';
import { stamp } from './marks';
import type { Drift, FileUpdate } from './types';

/** The pages with their safe repairs applied. No `generated_at` moves. Writes nothing. */
export function safeRepairs(folder: Folder, drift: Drift): FileUpdate[] {
  return drift.pages.flatMap(({ file, text, changes, base, baseFrom }) => {
    const safe = changes.filter(({ risk }) => risk === 'safe');
    if (safe.length === 0) return [];
    const repaired = { path: file, text: apply(text, safe) };
    // Committing the repair would make it the page's last edit, and so hide what is still to do.
    const needsPin = base && baseFrom === 'last-commit' && drift.recheck(file, repaired.text).alerts.length > 0;
    return needsPin ? [stamp(folder, file, text, base), repaired] : [repaired];
  });
}
