import { Check, SearchX, X } from 'lucide-react';
import { useMemo, type KeyboardEvent, type ReactElement } from 'react';
import { CommandButton } from '../commands/command-button';
import { askEditor } from '../page/editor-store';
import { selectPage } from '../page/store';
import { isNamedBy } from '../pages/filters';
import { listedPages, pageAfter, rankPages, usePages } from '../pages/store';
import { setFilters } from '../queue/actions';
import { Button } from '../ui/button';
import { Segments } from '../ui/fields';
import { Empty } from '../ui/indicators';
import { stepOfKey } from '../ui/list-keys';
import { VirtualList } from '../ui/virtual-list';
import { plural } from '../ui/words';
import { FilterBar } from './filter-bar';
import { PageRow } from './page-row';
import './pages.css';

const LIST_ID = 'page-queue';
const orders = [
  { value: 'risk', label: 'Riskiest' },
  { value: 'path', label: 'Path' },
] as const;

function moveSelection(event: KeyboardEvent): void {
  const step = stepOfKey(event);
  const page = step && pageAfter(step);
  if (!page) return;
  event.preventDefault();
  void selectPage(page.id);
}

/** Enter opens a result at the text that was found, and hands the keys back to the review. */
function onSearchKey(event: KeyboardEvent): void {
  if (event.key.startsWith('Arrow')) moveSelection(event);
  if (event.key !== 'Enter') return;
  const state = usePages.getState();
  const listed = listedPages(state);
  const page = listed.find(({ id }) => id === state.selectedId) ?? listed[0];
  if (!page) return;
  const line = state.found.get(page.id)?.line;
  void selectPage(page.id).then(() => line && askEditor({ kind: 'reveal', side: 'source', line }));
  document.getElementById(LIST_ID)?.focus();
}

function PickBar({ count, rule }: { count: number; rule?: string }): ReactElement {
  return (
    <div className="pick-bar stack tight" role="group" aria-label="Selected pages">
      <div className="row">
        <strong className="grow">{plural(count, 'page')} selected</strong>
        <CommandButton command="clearPick" icon={X} iconOnly variant="quiet" size="small" />
      </div>
      <span className="hint">
        {rule ? 'Decides the filtered rule’s pending changes.' : 'Decides all their pending changes.'}
      </span>
      <div className="row">
        <CommandButton command="acceptPicked" label="Accept" icon={Check} size="small" />
        <CommandButton command="rejectPicked" label="Reject" icon={X} size="small" />
        <CommandButton command="pickListed" label="Select all" variant="quiet" size="small" />
      </div>
    </div>
  );
}

export function PageList(): ReactElement {
  const { pages, filters, found, order, picked, selectedId } = usePages();
  const listed = useMemo(() => listedPages({ pages, filters, found }), [pages, filters, found]);
  const selected = listed.findIndex(({ id }) => id === selectedId);
  return (
    <aside className="page-list fill" aria-label="Page list">
      <FilterBar onSearchKey={onSearchKey} />
      <div className="list-heading row">
        <span className="hint truncate grow" role="status" aria-label="Pages listed">
          {listed.length < pages.length
            ? `${listed.length.toLocaleString('en')} of ${pages.length.toLocaleString('en')}`
            : plural(pages.length, 'page')}
        </span>
        <Segments label="Order" options={orders} value={order} onChange={rankPages} />
      </div>
      {listed.length === 0 && pages.length > 0 ? (
        <Empty
          icon={SearchX}
          title="No page matches"
          action={<Button label="Clear the filters" onClick={() => setFilters({})} />}
        />
      ) : (
        <VirtualList
          id={LIST_ID}
          role="listbox"
          aria-label="Pages"
          aria-activedescendant={selected < 0 ? undefined : `page-${selected}`}
          items={listed}
          rowHeight={44}
          activeIndex={selected}
          keyOf={({ id }) => id}
          onKeyDown={moveSelection}
        >
          {(page, index) => (
            <PageRow
              page={page}
              index={index}
              total={listed.length}
              selected={index === selected}
              picked={picked.has(page.id)}
              excerpt={isNamedBy(page, filters.query ?? '') ? undefined : found.get(page.id)?.excerpt}
            />
          )}
        </VirtualList>
      )}
      {picked.size > 0 && <PickBar count={picked.size} rule={filters.rule} />}
    </aside>
  );
}
