// Every command of the app. Buttons, shortcuts, the native menu and the in-app menu all read this table.
import { stepHistory } from '../changes/history';
import { importFeedback } from '../comments/store';
import { startCommit, startWrite } from '../commit/store';
import { openDialog } from '../dialogs/store';
import { askWhatToGenerate } from '../generate/actions';
import { showModelSettings } from '../model/store';
import { closeWorkspace, openSample } from '../opening/open';
import { askForFolder, askForZip, findDrift, folderInHand, offerFolder } from '../opening/store';
import { usePage } from '../page/store';
import { showView } from '../queue/actions';
import { exportFeedback, exportReport } from '../report/actions';
import { chooseTheme } from '../theme/store';
import { useHistory, useWorkspace } from '../workspace/store';
import { group, hasSite } from './define';
import { pageCommands } from './page-commands';
import { ruleCommands } from './rule-commands';

const idle = (): boolean => !useWorkspace.getState().opening;

export const commands = {
  ...group('File', {
    open: { label: 'Open a folder…', accelerator: 'CmdOrCtrl+O', enabled: idle, run: askForFolder },
    openZip: { label: 'Open a zip…', enabled: idle, run: askForZip },
    sample: { label: 'Try the sample site', enabled: idle, run: async () => (await closeWorkspace()) && openSample() },
    changeTarget: {
      label: 'Change the target…',
      enabled: hasSite,
      run: () => offerFolder(useWorkspace.getState().site?.from ?? ''),
    },
    generate: { label: 'Generate…', enabled: () => idle() && folderInHand() !== undefined, run: askWhatToGenerate },
    findDrift: { label: 'Find drift', enabled: () => idle() && folderInHand() !== undefined, run: findDrift },
    modelSettings: { label: 'Model settings…', run: showModelSettings },
    close: { label: 'Close the folder', enabled: hasSite, run: closeWorkspace },
  }),
  ...group('File', {
    importFeedback: { label: 'Import feedback…', enabled: hasSite, run: importFeedback },
    exportFeedback: {
      label: 'Export feedback',
      accelerator: 'CmdOrCtrl+Shift+E',
      enabled: hasSite,
      run: () => exportFeedback(false),
    },
    exportAllFeedback: {
      label: 'Export feedback with resolved comments',
      enabled: hasSite,
      run: () => exportFeedback(true),
    },
    exportReport: { label: 'Export report', enabled: hasSite, run: exportReport },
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
    showRules: { label: 'Rules', accelerator: 'CmdOrCtrl+2', enabled: hasSite, run: () => showView('rules') },
    showOverview: { label: 'Overview', accelerator: 'CmdOrCtrl+3', enabled: hasSite, run: () => showView('overview') },
    showComponents: {
      label: 'Components',
      accelerator: 'CmdOrCtrl+4',
      enabled: () => useWorkspace.getState().site?.taskInfo.mapsComponents === true,
      run: () => showView('components'),
    },
    showSite: { label: 'Site', accelerator: 'CmdOrCtrl+5', enabled: hasSite, run: () => showView('site') },
  }),
  ...group('View', {
    systemTheme: { label: 'System theme', run: () => chooseTheme('system') },
    lightTheme: { label: 'Light theme', run: () => chooseTheme('light') },
    darkTheme: { label: 'Dark theme', run: () => chooseTheme('dark') },
  }),
  ...pageCommands,
  ...ruleCommands,
  ...group('Help', {
    palette: {
      label: 'Command palette…',
      accelerator: 'CmdOrCtrl+K',
      alias: 'CmdOrCtrl+Shift+P',
      run: () => openDialog({ name: 'palette' }),
    },
    shortcuts: {
      label: 'Keyboard shortcuts',
      accelerator: 'CmdOrCtrl+/',
      alias: '?',
      run: () => openDialog({ name: 'shortcuts' }),
    },
  }),
};

export type CommandId = keyof typeof commands;
