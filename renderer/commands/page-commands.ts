import type { ChangeView } from '../../core/api/contract';
import { decide, decidePage, editChange, isEditable, selectedChange, stepChange } from '../changes/actions';
import { acceptPageAndAdvance, decideAndAdvance } from '../changes/advance';
import { startComment } from '../comments/store';
import { stepFinding } from '../findings/step';
import { openAddress, webAddress } from '../page/addresses';
import { askEditor, toggleFolding } from '../page/editor-store';
import { selectPage, setChecked, showMode, usePage } from '../page/store';
import { nextUndecided, pageAfter, usePages } from '../pages/store';
import {
  clearPick,
  decidePicked,
  FIRST_FILTER_ID,
  focusInQueue,
  PAGE_SEARCH_ID,
  pickListed,
  setFilters,
  startQueue,
  togglePick,
} from '../queue/actions';
import { markSeen } from '../since/store';
import { group, hasSite, inView } from './define';

const onPages = (): boolean => inView('pages');
const onPage = (): boolean => onPages() && usePage.getState().detail !== undefined;
const onChange = (): boolean => onPage() && selectedChange()?.decidable === true;
const hasPick = (): boolean => onPages() && usePages.getState().picked.size > 0;
const goTo = (page?: { id: string }): unknown => page && selectPage(page.id);
const checked = (): boolean | undefined => usePage.getState().detail?.summary.checked;

function canEdit(): boolean {
  const { detail } = usePage.getState();
  return onPages() && detail !== undefined && isEditable(detail);
}

const withChange = (act: (change: ChangeView) => void) => (): void => {
  const change = selectedChange();
  if (change) act(change);
};

export const pageCommands = {
  ...group('View', {
    togglePreview: {
      label: 'Switch diff and preview',
      accelerator: 'P',
      enabled: onPage,
      run: () => showMode(usePage.getState().mode === 'preview' ? 'diff' : 'preview'),
    },
    toggleFolding: { label: 'Fold or unfold unchanged lines', accelerator: 'Z', enabled: onPage, run: toggleFolding },
  }),
  ...group('Go', {
    nextChange: { label: 'Next change', accelerator: 'J', enabled: onPage, run: () => stepChange(1) },
    previousChange: { label: 'Previous change', accelerator: 'K', enabled: onPage, run: () => stepChange(-1) },
    nextFinding: { label: 'Next finding', accelerator: 'F', enabled: onPage, run: () => stepFinding(1) },
    previousFinding: { label: 'Previous finding', accelerator: 'Shift+F', enabled: onPage, run: () => stepFinding(-1) },
  }),
  ...group('Go', {
    nextPage: { label: 'Next page', accelerator: 'Shift+J', enabled: onPages, run: () => goTo(pageAfter(1)) },
    previousPage: { label: 'Previous page', accelerator: 'Shift+K', enabled: onPages, run: () => goTo(pageAfter(-1)) },
    nextUndecided: {
      label: 'Next undecided page',
      accelerator: 'N',
      enabled: () => onPages() && nextUndecided(usePages.getState()) !== undefined,
      run: () => goTo(nextUndecided(usePages.getState())),
    },
    startQueue: { label: 'Top of the queue', accelerator: 'T', enabled: onPages, run: startQueue },
  }),
  ...group('Go', {
    searchPages: {
      label: 'Search pages',
      accelerator: 'CmdOrCtrl+P',
      alias: '/',
      enabled: hasSite,
      run: () => focusInQueue(PAGE_SEARCH_ID),
    },
    filterPages: {
      label: 'Filter the queue',
      accelerator: 'Q',
      enabled: onPages,
      run: () => focusInQueue(FIRST_FILTER_ID),
    },
    clearFilters: { label: 'Clear the filters', accelerator: 'Shift+Q', enabled: onPages, run: () => setFilters({}) },
  }),
  ...group('Go', {
    openOldUrl: {
      label: 'Open the old address',
      accelerator: 'O',
      enabled: () => onPage() && webAddress('oldUrl') !== undefined,
      run: () => openAddress('oldUrl'),
    },
    openNewUrl: {
      label: 'Open the new address',
      accelerator: 'Shift+O',
      enabled: () => onPage() && webAddress('newUrl') !== undefined,
      run: () => openAddress('newUrl'),
    },
  }),
  ...group('Review', {
    acceptChange: {
      label: 'Accept change and advance',
      accelerator: 'A',
      enabled: canEdit,
      run: () => decideAndAdvance('accepted'),
    },
    rejectChange: {
      label: 'Reject change and advance',
      accelerator: 'R',
      enabled: canEdit,
      run: () => decideAndAdvance('rejected'),
    },
    editChange: { label: 'Edit change', accelerator: 'E', enabled: onChange, run: withChange(editChange) },
    reopenChange: { label: 'Reopen change', enabled: onChange, run: withChange((change) => decide(change, 'pending')) },
  }),
  ...group('Review', {
    acceptPageAndAdvance: {
      label: 'Accept page and advance',
      accelerator: 'CmdOrCtrl+Enter',
      enabled: onPage,
      run: acceptPageAndAdvance,
    },
    acceptPage: { label: 'Accept page', accelerator: 'Shift+A', enabled: canEdit, run: () => decidePage('accepted') },
    editPage: { label: 'Edit page', accelerator: 'Shift+E', enabled: canEdit, run: () => askEditor({ kind: 'edit' }) },
    rejectPage: { label: 'Reject page', accelerator: 'Shift+R', enabled: canEdit, run: () => decidePage('rejected') },
    reopenPage: { label: 'Reopen page', enabled: canEdit, run: () => decidePage('pending') },
  }),
  ...group('Review', {
    commentOnLine: { label: 'Comment on the line', accelerator: 'C', enabled: onPage, run: () => startComment('line') },
    commentOnPage: {
      label: 'Comment on the page',
      accelerator: 'Shift+C',
      enabled: onPage,
      run: () => startComment('page'),
    },
    markSeen: {
      label: 'Mark as seen',
      accelerator: 'S',
      enabled: () => onPage() && usePage.getState().detail?.summary.changedSinceSeen === true,
      run: () => markSeen(),
    },
    toggleChecked: {
      label: 'Tick or clear “Manually checked”',
      accelerator: 'M',
      enabled: () => onPage() && checked() !== undefined,
      run: () => setChecked(!checked()),
    },
  }),
  ...group('Review', {
    pickPage: { label: 'Select or deselect page', accelerator: 'X', enabled: onPage, run: () => togglePick() },
    pickListed: { label: 'Select all listed pages', accelerator: 'Shift+X', enabled: onPages, run: pickListed },
    clearPick: { label: 'Clear the selection', enabled: hasPick, run: clearPick },
    acceptPicked: { label: 'Accept the selected pages', enabled: hasPick, run: () => decidePicked('accepted') },
    rejectPicked: { label: 'Reject the selected pages', enabled: hasPick, run: () => decidePicked('rejected') },
  }),
};
