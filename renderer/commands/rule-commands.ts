import { acceptSafe } from '../page/bulk';
import {
  currentSample,
  decideRule,
  decideSamples,
  openSamplePage,
  pickSample,
  RULES_FOLDER_ID,
  stepRule,
  stepSample,
  takesStanding,
} from '../rules/actions';
import { pendingInScope, selectedRule, useRules } from '../rules/store';
import { useWorkspace } from '../workspace/store';
import { group, hasSite, inView } from './define';

const onRules = (): boolean => inView('rules');
const onRule = (): boolean => onRules() && selectedRule(useRules.getState()) !== undefined;
const onSample = (): boolean => onRules() && currentSample() !== undefined;
const canDecide = (): boolean => onRule() && (useRules.getState().standing || pendingInScope(useRules.getState()) > 0);

function canReopen(): boolean {
  const counts = selectedRule(useRules.getState())?.counts;
  return onRules() && counts !== undefined && counts.accepted + counts.rejected > 0;
}

/** The keys of a page's commands, with a sample for a change and a rule for a page. */
export const ruleCommands = {
  ...group('Rules', {
    acceptSafe: {
      label: 'Accept all safe changes',
      accelerator: 'CmdOrCtrl+Shift+A',
      enabled: hasSite,
      run: () => acceptSafe(onRules() ? useRules.getState().folder : undefined),
    },
    chooseRuleFolder: {
      label: 'Limit to a folder',
      accelerator: 'Q',
      enabled: onRules,
      run: () => document.getElementById(RULES_FOLDER_ID)?.focus(),
    },
  }),
  ...group('Rules', {
    nextRule: { label: 'Next rule', accelerator: 'Shift+J', enabled: onRule, run: () => stepRule(1) },
    previousRule: { label: 'Previous rule', accelerator: 'Shift+K', enabled: onRule, run: () => stepRule(-1) },
    acceptRule: { label: 'Accept rule', accelerator: 'Shift+A', enabled: canDecide, run: () => decideRule('accepted') },
    rejectRule: { label: 'Reject rule', accelerator: 'Shift+R', enabled: canDecide, run: () => decideRule('rejected') },
    reopenRule: { label: 'Reopen rule', enabled: canReopen, run: () => decideRule('pending') },
    toggleStanding: {
      label: 'Tick or clear “Future changes too”',
      accelerator: 'S',
      enabled: () => onRule() && takesStanding(useWorkspace.getState()),
      run: () => useRules.setState(({ standing }) => ({ standing: !standing })),
    },
  }),
  ...group('Rules', {
    nextSample: { label: 'Next sample', accelerator: 'J', enabled: onRule, run: () => stepSample(1) },
    previousSample: { label: 'Previous sample', accelerator: 'K', enabled: onRule, run: () => stepSample(-1) },
    acceptSample: {
      label: 'Accept sample and advance',
      accelerator: 'A',
      enabled: onSample,
      run: () => decideSamples('accepted'),
    },
    rejectSample: {
      label: 'Reject sample and advance',
      accelerator: 'R',
      enabled: onSample,
      run: () => decideSamples('rejected'),
    },
    pickSample: { label: 'Select or deselect sample', accelerator: 'X', enabled: onSample, run: () => pickSample() },
    openSamplePage: {
      label: 'Open the sample’s page',
      accelerator: 'O',
      enabled: onSample,
      run: () => openSamplePage(),
    },
  }),
};
