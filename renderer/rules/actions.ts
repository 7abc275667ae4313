// Each step reads the screen only when its turn comes, so quick keys act on what the key before them led to.
import type { SampleView, StandingDecision } from '../../core/api/contract';
import { selectChange, type Verdict } from '../changes/actions';
import { call } from '../client/client';
import { inBulk } from '../page/bulk';
import { attempt, selectPage, usePage } from '../page/store';
import { toggled } from '../ui/sets';
import { useWorkspace, type Site } from '../workspace/store';
import { refreshRules, selectRule, showMoreSamples, useRules } from './store';

export const RULES_FOLDER_ID = 'rules-folder';

export const takesStanding = ({ site }: { site?: Site }): boolean => site?.taskInfo.decidesFutureChanges === true;

export function currentSample(): SampleView | undefined {
  const { samples, sampleIndex } = useRules.getState();
  return samples?.samples[sampleIndex];
}

const within = (index: number, length: number): number => Math.max(0, Math.min(index, length - 1));

export function stepRule(step: number): void {
  void attempt(async () => {
    const { view, ruleId } = useRules.getState();
    const rules = view?.rules ?? [];
    const next = rules[within(rules.findIndex(({ id }) => id === ruleId) + step, rules.length)];
    if (next && next.id !== ruleId) await selectRule(next.id);
  });
}

async function moveSample(step: number): Promise<void> {
  const { samples, sampleIndex } = useRules.getState();
  if (!samples) return;
  const index = within(sampleIndex + step, samples.total);
  if (index >= samples.samples.length) await showMoreSamples();
  useRules.setState({ sampleIndex: index });
}

export function stepSample(step: 1 | -1): void {
  void attempt(() => moveSample(step));
}

export function pickSample(sample = currentSample()): void {
  if (sample) useRules.setState(({ picked }) => ({ picked: toggled(picked, sample.group) }));
}

export function decideRule(state: Verdict): void {
  void inBulk(async () => {
    const { ruleId: rule, folder, risk, standing } = useRules.getState();
    if (rule === undefined) return undefined;
    const result = await call('decideRule', { rule, state, folder, risk, standing: standing && state !== 'pending' });
    useRules.setState({ standing: false });
    await refreshRules();
    return result;
  });
}

/** Decides all the changes that are identical to `sample`. With none, to the selected samples or else the current one. */
export function decideSamples(state: Verdict, sample?: SampleView): void {
  void inBulk(async () => {
    const { ruleId: rule, folder, risk, picked } = useRules.getState();
    const usesPick = !sample && picked.size > 0;
    const group = (sample ?? currentSample())?.group;
    if (rule === undefined || group === undefined) return undefined;
    const result = await call('decideRule', { rule, state, folder, risk, groups: usesPick ? [...picked] : [group] });
    await refreshRules();
    if (usesPick) useRules.setState({ picked: new Set() });
    else if (!sample) await moveSample(1);
    return result;
  });
}

export function withdrawStanding({ rule, folder }: StandingDecision): void {
  void inBulk(() => call('withdrawStanding', { rule, folder })).then(refreshRules);
}

export async function openSamplePage(sample = currentSample()): Promise<void> {
  if (!sample || !(await selectPage(sample.page))) return;
  useWorkspace.setState({ view: 'pages' });
  const change = usePage.getState().detail?.changes.find(({ id }) => id === sample.changeId);
  if (change) selectChange(change);
}
