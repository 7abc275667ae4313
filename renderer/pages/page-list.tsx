import { BadgeAlert, BadgeCheck, Eye, MessageSquare, Search, SearchX, X } from 'lucide-react';
import { memo, useMemo, type KeyboardEvent, type ReactElement } from 'react';
import type { PageSummary } from '../../core/api/contract';
import { selectPage } from '../page/store';
import { Button } from '../ui/button';
import { Badge, Empty, StateIcon } from '../ui/indicators';
import { VirtualList } from '../ui/virtual-list';
import { plural, splitPath } from '../ui/words';
import { lookOfPage } from './look';
import { matchingPages, pageAfter, pathOf, setQuery, usePages } from './store';
import './pages.css';

export const PAGE_FILTER_ID = 'page-filter';

const STEPS: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

function moveSelection(event: KeyboardEvent): void {
  const step = STEPS[event.key];
  const page = step && pageAfter(step);
  if (!page) return;
  event.preventDefault();
  void selectPage(page.id);
}

function describe(page: PageSummary): string {
  const { pending, pendingReview, errors, comments } = page.counts;
  const facts = [
    pathOf(page),
    lookOfPage(page).label,
    pending && `${pending} pending`,
    pendingReview && `${pendingReview} to review`,
    errors && plural(errors, 'error'),
    comments && plural(comments, 'comment'),
    page.checked && (page.changedSinceChecked ? 'changed since it was checked' : 'manually checked'),
  ];
  return facts.filter(Boolean).join(', ');
}

const PageRow = memo(function PageRow(props: {
  page: PageSummary;
  index: number;
  total: number;
  selected: boolean;
}): ReactElement {
  const { page, index, total, selected } = props;
  const { folder, name } = splitPath(pathOf(page));
  const { pending, pendingReview, errors, comments } = page.counts;
  const description = describe(page);
  return (
    <div
      id={`page-${index}`}
      className="page-row row"
      role="option"

      title={description}
      aria-selected={selected}
      aria-posinset={index + 1}
      aria-setsize={total}
      onClick={() => void selectPage(page.id)}
    >
      <span className="visually-hidden">{description}</span>
      <span className="row" aria-hidden>
        <StateIcon {...lookOfPage(page)} />
      </span>
      <div className="grow" aria-hidden>
        <div className="truncate label">{name}</div>
        <div className="truncate page-folder">
          <bdi>{page.kind === 'config' ? 'Site file' : folder.slice(0, -1) || page.title}</bdi>
        </div>
      </div>
      <span className="page-counts" aria-hidden>
        {page.checked &&
          (page.changedSinceChecked ? (
            <BadgeAlert className="toned" data-tone="warn" />
          ) : (
            <BadgeCheck className="toned" data-tone="good" />
          ))}
        {comments > 0 && <MessageSquare className="muted" />}
        {errors > 0 && (
          <Badge tone="bad" icon={X}>
            {errors}
          </Badge>
        )}
        {pendingReview > 0 && (
          <Badge tone="warn" icon={Eye}>
            {pendingReview}
          </Badge>
        )}
        {pending > 0 && <span className="page-pending">{pending}</span>}
      </span>
    </div>
  );
});

export function PageList(): ReactElement {
  const { pages, query, selectedId } = usePages();
  const listed = useMemo(() => matchingPages(pages, query), [pages, query]);
  const selected = listed.findIndex(({ id }) => id === selectedId);
  return (
    <aside className="page-list fill" aria-label="Page list">
      <div className="page-filter">
        <Search className="muted" />
        <input
          id={PAGE_FILTER_ID}
          className="input"
          type="search"
          aria-label="Filter pages"
          placeholder="Filter pages"
          spellCheck={false}
          value={query}
          onChange={(event) => setQuery(event.target.value)}
          onKeyDown={(event) => {
            if (event.key.startsWith('Arrow')) moveSelection(event);
            if (event.key === 'Enter' && listed[0]) void selectPage(listed[0].id);
          }}
        />
      </div>
      {listed.length === 0 && query ? (
        <Empty
          icon={SearchX}
          title="No page matches"
          action={<Button label="Clear the filter" onClick={() => setQuery('')} />}
        />
      ) : (
        <VirtualList
          role="listbox"
          aria-label="Pages"
          aria-activedescendant={selected < 0 ? undefined : `page-${selected}`}
          items={listed}
          rowHeight={44}
          activeIndex={selected}
          keyOf={({ id }) => id}
          onKeyDown={moveSelection}
        >
          {(page, index) => <PageRow page={page} index={index} total={listed.length} selected={index === selected} />}
        </VirtualList>
      )}
    </aside>
  );
}
