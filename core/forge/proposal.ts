// What goes in the pull request: the safe repairs, then a model's EVIDENCED edits, made to the pages of HEAD.
import { dismissal, stamp } from '../drift';
import type { Drift, DriftPage, FileUpdate } from '../drift/types';
import type { Folder } from '../files/folder';
import { OverlaidFolder } from '../files/overlay';
import { decodeText } from '../files/text';
import { openRepository } from '../git';
import { modelChanges } from '../llm/changes';
import type { StaleResult } from '../llm/stale';
import type { Alert } from '../model/alert';
import { apply } from '../model/apply';
import { UserError } from '../model/errors';
import type { HeldChange, OpenAlert, PullRequestContent } from './types';

export type Rewrite = (pages: DriftPage[]) => Promise<StaleResult>;

/** What the user has not committed stays out of the pull request. */
async function committedPages(folder: Folder, drift: Drift): Promise<DriftPage[]> {
  const repository = await openRepository(folder.root);
  const unchanged = await repository?.unchangedFromHead(drift.pages.map(({ file }) => file));
  const pages: DriftPage[] = [];
  for (const page of drift.pages) {
    if (unchanged?.has(page.file)) pages.push(page);
    else {
      const bytes = await repository?.readAtHead(page.file);
      if (bytes) pages.push(drift.recheck(page.file, decodeText(bytes, page.file)));
    }
  }
  return pages;
}

/** A page with an alert left is pinned where it was, since its last commit would otherwise hide that alert. */
function marksFor(folder: Folder, page: DriftPage, head: string, answered: Alert[]): FileUpdate[] {
  const isTrue = answered.length === page.alerts.length;
  // `--since` may have passed over older drift, so it vouches for nothing.
  const commit = page.baseFrom === 'since' ? undefined : isTrue ? head : page.base;
  const ids = commit === head ? [] : answered.map(({ id }) => id);
  const marks = ids.length > 0 ? [dismissal(folder, page.file, ids)] : [];
  const marked = new OverlaidFolder(folder.root, new Map(marks.map(({ path, text }) => [path, Buffer.from(text)])));
  return commit ? [...marks, stamp(marked, page.file, page.text, commit)] : marks;
}

export async function proposalOf(folder: Folder, drift: Drift, rewrite?: Rewrite): Promise<PullRequestContent> {
  const gap = drift.alerts.find(({ kind }) => kind === 'history');
  if (gap && !drift.pages.some(({ base }) => base)) throw new UserError(`${gap.file}: ${gap.message}`);
  const known = new Set(drift.pages.flatMap(({ alerts }) => alerts.map(({ id }) => id)));
  const loose = drift.alerts.filter(({ id }) => !known.has(id));
  const before = await committedPages(folder, drift);
  const held: HeldChange[] = [];
  const repaired = before.map((page) => {
    const safe = page.changes.filter(({ risk }) => risk === 'safe');
    held.push(...safe.map(({ summary }) => ({ file: page.file, summary })));
    return safe.length > 0 ? drift.recheck(page.file, apply(page.text, safe)) : page;
  });

  const rewritten = await rewrite?.(repaired);
  const files = new Map<string, string>();
  const open: OpenAlert[] = [...loose];
  for (const [index, plain] of repaired.entries()) {
    const { file } = plain;
    const edits = rewritten?.edits.filter(({ path }) => path === file) ?? [];
    const evidenced = edits.filter(({ verdict }) => verdict === 'EVIDENCED');
    const page =
      evidenced.length > 0 ? drift.recheck(file, apply(plain.text, modelChanges(plain.text, evidenced))) : plain;
    held.push(...evidenced.map(({ reason }) => ({ file, summary: reason, byModel: true })));
    for (const { task, replace } of edits.filter((edit) => !evidenced.includes(edit))) {
      const { line = 1, section = '' } = rewritten?.alerts[task]?.[0] ?? {};
      open.push({ file, line, section, level: 'UNVERIFIED', message: `A model suggests: ${replace}` });
    }
    // A function whose signature changed is still named once its section is rewritten. One that has gone must not be.
    const asked = new Set(evidenced.flatMap(({ task }) => rewritten?.alerts[task]?.map(({ id }) => id) ?? []));
    const answered = page.alerts.filter(
      ({ id, kind }) => asked.has(id) && (kind === 'signature' || kind === 'default'),
    );
    open.push(...page.alerts.filter((alert) => !answered.includes(alert)));
    if (page.text === before[index]?.text) continue;
    files.set(file, page.text);
    for (const { path, text } of marksFor(folder, page, drift.head, answered)) files.set(path, text);
  }
  const causes = [...loose, ...before.flatMap(({ alerts }) => alerts)].filter(({ level }) => level !== 'LOW');
  return { files, held, open, causes: causes.map(({ id }) => id) };
}
