// Every command of the app. Buttons, shortcuts, the native menu and the in-app menu all read this table.
import type { ChangeView } from '../../core/api/contract';
import type { MenuCommand } from '../../core/api/host';
import {
  decide,
  decidePage,
  editChange,
  isEditable,
  selectedChange,
  stepChange,
  type Verdict,
} from '../changes/actions';
import { exportFeedback, importFeedback, startComment } from '../comments/store';
import { startCommit, startWrite } from '../commit/store';
import { openDialog } from '../dialogs/store';
import { askEditor } from '../editor/store';
import { stepHistory, useHistory } from '../page/history';
import { selectPage, setChecked, usePage } from '../page/store';
import { PAGE_FILTER_ID } from '../pages/page-list';
import { nextUndecided, pageAfter, usePages } from '../pages/store';
import { chooseTheme } from '../theme/store';
import { askForFolder, offerFolder } from '../welcome/store';
import { closeWorkspace, openSample, showView, useWorkspace } from '../workspace/store';

export interface Command extends Omit<MenuCommand, 'id' | 'enabled'> {
  /** A second shortcut, which is not shown. */
  alias?: string;
  enabled?: () => boolean;
  run: () => unknown;
}

type Entry = Omit<Command, 'menu' | 'group'>;

function group<Id extends string>(menu: Command['menu'], entries: Record<Id, Entry>): Record<Id, Command> {
  const name = Object.keys(entries)[0];
  const placed = Object.entries<Entry>(entries).map(([id, entry]) => [id, { ...entry, menu, group: name }]);
  return Object.fromEntries(placed) as Record<Id, Command>;
}

const idle = (): boolean => !useWorkspace.getState().opening;
const hasSite = (): boolean => useWorkspace.getState().site !== undefined;
const onPages = (): boolean => hasSite() && useWorkspace.getState().view === 'pages';
const onPage = (): boolean => onPages() && usePage.getState().detail !== undefined;
const onChange = (): boolean => onPage() && selectedChange()?.decidable === true;

function canEdit(): boolean {
  const { detail } = usePage.getState();
  return onPages() && detail !== undefined && isEditable(detail);
}

const withChange = (act: (change: ChangeView) => void) => (): void => {
  const change = selectedChange();
  if (change) act(change);
};

const decideSelected = (verdict: Verdict): (() => void) => withChange((change) => decide(change, verdict));
const goTo = (page?: { id: string }): unknown => page && selectPage(page.id);
const checked = (): boolean | undefined => usePage.getState().detail?.summary.checked;

export const commands = {
  ...group('File', {
    open: { label: 'Open a folder…', accelerator: 'CmdOrCtrl+O', enabled: idle, run: askForFolder },
    sample: { label: 'Try the sample site', enabled: idle, run: async () => (await closeWorkspace()) && openSample() },
    changeTarget: {
      label: 'Change the target…',
      enabled: hasSite,
      run: () => offerFolder(useWorkspace.getState().site?.from ?? ''),
    },
    close: { label: 'Close the folder', enabled: hasSite, run: closeWorkspace },
  }),
  ...group('File', {
    importFeedback: { label: 'Import feedback…', enabled: hasSite, run: importFeedback },
    exportFeedback: {
      label: 'Export feedback',
      accelerator: 'CmdOrCtrl+Shift+E',
      enabled: hasSite,
      run: exportFeedback,
    },
    write: { label: 'Write files…', enabled: hasSite, run: startWrite },
    commit: { label: 'Commit…', accelerator: 'CmdOrCtrl+Shift+S', enabled: hasSite, run: startCommit },
  }),
  ...group('Edit', {
    undo: {
      label: 'Undo',
      accelerator: 'CmdOrCtrl+Z',
      // Work on its way to core is not in the history yet.
      enabled: () => useHistory.getState().undo !== undefined || usePage.getState().typing,
      run: () => stepHistory('undo'),
    },
    redo: {
      label: 'Redo',
      accelerator: 'CmdOrCtrl+Shift+Z',
      alias: 'CmdOrCtrl+Y',
      enabled: () => useHistory.getState().redo !== undefined,
      run: () => stepHistory('redo'),
    },
  }),
  ...group('View', {
    showPages: { label: 'Pages', accelerator: 'CmdOrCtrl+1', enabled: hasSite, run: () => showView('pages') },
    showComponents: {
      label: 'Components',
      accelerator: 'CmdOrCtrl+2',
      enabled: () => useWorkspace.getState().site?.task === 'migrate',
      run: () => showView('components'),
    },
    showSite: { label: 'Site', accelerator: 'CmdOrCtrl+3', enabled: hasSite, run: () => showView('site') },
  }),
  ...group('View', {
    systemTheme: { label: 'System theme', run: () => chooseTheme('system') },
    lightTheme: { label: 'Light theme', run: () => chooseTheme('light') },
    darkTheme: { label: 'Dark theme', run: () => chooseTheme('dark') },
  }),
  ...group('Go', {
    nextChange: { label: 'Next change', accelerator: 'J', enabled: onPage, run: () => stepChange(1) },
    previousChange: { label: 'Previous change', accelerator: 'K', enabled: onPage, run: () => stepChange(-1) },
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
    filterPages: {
      label: 'Filter pages',
      accelerator: 'CmdOrCtrl+P',
      enabled: onPages,
      run: () => document.getElementById(PAGE_FILTER_ID)?.focus(),
    },
  }),
  ...group('Review', {
    acceptChange: {
      label: 'Accept change',
      accelerator: 'A',
      enabled: () => onChange() && selectedChange()?.stage !== 'manual',
      run: decideSelected('accepted'),
    },
    editChange: { label: 'Edit change', accelerator: 'E', enabled: onChange, run: withChange(editChange) },
    rejectChange: { label: 'Reject change', accelerator: 'R', enabled: onChange, run: decideSelected('rejected') },
  }),
  ...group('Review', {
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
    toggleChecked: {
      label: 'Tick or clear “Manually checked”',
      accelerator: 'M',
      enabled: () => onPage() && checked() !== undefined,
      run: () => setChecked(!checked()),
    },
  }),
  ...group('Help', {
    shortcuts: {
      label: 'Keyboard shortcuts',
      accelerator: 'CmdOrCtrl+/',
      alias: '?',
      run: () => openDialog({ name: 'shortcuts' }),
    },
  }),
};

export type CommandId = keyof typeof commands;
