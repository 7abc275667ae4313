// What a commit of repairs records: how far each page is true.
import { dismissal, stamp } from '../../drift';
import type { Drift } from '../../drift/types';
import { Folder } from '../../files/folder';
import { OverlaidFolder } from '../../files/overlay';
import { isOpen } from '../../model/alert';
import type { Analysis } from '../../run/analysis';
import type { Site } from '../../run/site';
import type { RecordFile } from '../../run/task';
import { formatState } from '../../state/page-state';

/** Call it once the page is written, with its analysis from before. */
export function stampPage(site: Site, { summary: { id }, alerts }: Analysis, drift: Drift): RecordFile[] {
  const { root } = site.target;
  const folder = new Folder(root);
  const text = folder.readText(id);
  const isTrue = !alerts.some(isOpen);
  // With an alert left open, the page is pinned where it was. Its last commit would otherwise stand in, and hide it.
  const commit = isTrue ? drift.head : drift.recheck(id, text).base;
  const answered = isTrue ? [] : alerts.flatMap((alert) => (alert.state === 'repaired' ? alert.id : []));
  const marks = answered.length > 0 ? [dismissal(folder, id, answered)] : [];
  const marked = new OverlaidFolder(root, new Map(marks.map((mark) => [mark.path, Buffer.from(mark.text)])));
  // The next change of the code starts a new review of the page. Only rejections and comments bear on that.
  const state = formatState({ ...site.store.read(id), kept: [], decidedAt: undefined, written: undefined });
  return [
    ...marks,
    ...(commit === undefined ? [] : [stamp(marked, id, text, commit)]),
    { path: site.store.fileOf(id), text: state },
  ];
}
