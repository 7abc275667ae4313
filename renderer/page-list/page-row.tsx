import { BadgeAlert, BadgeCheck, Bell, Eye, History, MessageSquare, SquareCheck, X } from 'lucide-react';
import { memo, type MouseEvent, type ReactElement } from 'react';
import type { PageSummary } from '../../core/api/contract';
import { selectPage } from '../page/store';
import { pathOf } from '../pages/filters';
import { lookOfPage } from '../pages/look';
import { pickThrough, togglePick } from '../queue/actions';
import { Badge, StateIcon } from '../ui/indicators';
import { plural, splitPath } from '../ui/words';

function choose(id: string, event: MouseEvent): void {
  if (event.shiftKey) pickThrough(id);
  else if (event.ctrlKey || event.metaKey) togglePick(id);
  else void selectPage(id);
}

function describe(page: PageSummary): string {
  const { pending, pendingReview, errors, comments } = page.counts;
  const facts = [
    pathOf(page),
    lookOfPage(page).label,
    pending && `${pending} pending`,
    pendingReview && `${pendingReview} to review`,
    errors && plural(errors, 'error'),
    page.openAlerts && plural(page.openAlerts, 'open alert'),
    comments && plural(comments, 'comment'),
    page.stale && 'stale',
    page.checked && (page.changedSinceChecked ? 'changed since it was checked' : 'manually checked'),
  ];
  return facts.filter(Boolean).join(', ');
}

export const PageRow = memo(function PageRow(props: {
  page: PageSummary;
  index: number;
  total: number;
  selected: boolean;
  picked: boolean;
  /** The text that a search found. */
  excerpt?: string;
}): ReactElement {
  const { page, index, total, selected, picked, excerpt } = props;
  const { folder, name } = splitPath(pathOf(page));
  const { pending, pendingReview, errors, comments } = page.counts;
  const description = describe(page) + (picked ? ', selected' : '');
  return (
    <div
      id={`page-${index}`}
      className="page-row row"
      role="option"
      title={[description, ...page.risk.reasons].join('\n')}
      aria-selected={selected}
      aria-posinset={index + 1}
      aria-setsize={total}
      onClick={(event) => choose(page.id, event)}
    >
      <span className="visually-hidden">{description}</span>
      <span className="row" aria-hidden>
        {picked ? <SquareCheck className="toned" data-tone="accent" /> : <StateIcon {...lookOfPage(page)} />}
      </span>
      <div className="grow" aria-hidden>
        <div className="truncate label">{name}</div>
        <div className="row">
          <div className="truncate grow page-folder">
            <bdi>{page.kind === 'config' ? 'Site file' : folder.slice(0, -1) || page.title}</bdi>
          </div>
          <span className="page-counts">
            {page.checked &&
              (page.changedSinceChecked ? (
                <BadgeAlert className="toned" data-tone="warn" />
              ) : (
                <BadgeCheck className="toned" data-tone="good" />
              ))}
            {page.stale && <History className="toned" data-tone="warn" />}
            {comments > 0 && <MessageSquare className="muted" />}
            {page.openAlerts && <Badge label={page.openAlerts} tone="warn" icon={Bell} />}
            {errors > 0 && <Badge label={errors} tone="bad" icon={X} />}
            {pendingReview > 0 && <Badge label={pendingReview} tone="warn" icon={Eye} />}
            {pending > 0 && <span className="page-pending">{pending}</span>}
          </span>
        </div>
        {excerpt && <div className="truncate page-excerpt">{excerpt}</div>}
      </div>
    </div>
  );
});
