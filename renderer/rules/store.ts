import type { RulesView, RuleView, SamplesView } from '../../core/api/contract';
import type { Risk } from '../../core/model/change';
import { call, loadInto } from '../client/client';
import { createSiteStore } from '../workspace/store';

interface RulesState {
  view?: RulesView;
  loadError?: string;
  /** What is listed and decided: a folder or the site, and changes of one risk or all. */
  folder?: string;
  risk?: Risk;
  ruleId?: string;
  samples?: SamplesView;
  /** How many samples were asked for. */
  wanted: number;
  sampleIndex: number;
  /** The groups of the selected samples. */
  picked: ReadonlySet<string>;
  /** Whether the next decision on the rule also covers its future changes. */
  standing: boolean;
}

const SAMPLES_AT_ONCE = 20;
const freshSamples = {
  samples: undefined,
  wanted: SAMPLES_AT_ONCE,
  sampleIndex: 0,
  picked: new Set<string>(),
  standing: false,
};

export const useRules = createSiteStore<RulesState>(freshSamples);

export function selectedRule({ view, ruleId }: RulesState): RuleView | undefined {
  return view?.rules.find(({ id }) => id === ruleId);
}

/** How many pending changes a decision on the selected rule would cover. */
export function pendingInScope(state: RulesState): number {
  const { pending = 0, pendingReview = 0 } = selectedRule(state)?.counts ?? {};
  return { all: pending, review: pendingReview, safe: pending - pendingReview }[state.risk ?? 'all'];
}

let latestSamples = 0;

function loadSamples(): Promise<void> {
  const { ruleId: rule, folder, risk, wanted } = useRules.getState();
  const request = ++latestSamples;
  return loadInto(useRules, async () => {
    if (rule === undefined) return;
    const offsets = Array.from({ length: wanted / SAMPLES_AT_ONCE }, (_, index) => index * SAMPLES_AT_ONCE);
    const parts = await Promise.all(
      offsets.map((offset) => call('ruleSamples', { rule, folder, risk, offset, limit: SAMPLES_AT_ONCE })),
    );
    if (request === latestSamples)
      useRules.setState({ samples: { total: parts[0]?.total ?? 0, samples: parts.flatMap(({ samples }) => samples) } });
  });
}

/** Once the site is read, rules keep their places, so that the list does not move under a decision. */
function inShownOrder(view: RulesView, shown?: RulesView): RulesView {
  if (!shown || shown.analysing > 0) return view;
  const places = new Map(shown.rules.map(({ id }, index) => [id, index]));
  return { ...view, rules: view.rules.toSorted((a, b) => (places.get(a.id) ?? -1) - (places.get(b.id) ?? -1)) };
}

export function loadRules(): Promise<void> {
  const { folder } = useRules.getState();
  return loadInto(useRules, async () => {
    const view = await call('rules', { folder });
    if (folder !== useRules.getState().folder) return;
    useRules.setState((state) => ({ view: inShownOrder(view, state.view), loadError: undefined }));
  });
}

export async function refreshRules(): Promise<void> {
  await loadRules();
  const state = useRules.getState();
  if (state.view && !selectedRule(state)) useRules.setState({ ...freshSamples, ruleId: state.view.rules[0]?.id });
  await loadSamples();
}

export function selectRule(ruleId: string): Promise<void> {
  useRules.setState({ ...freshSamples, ruleId, risk: undefined });
  return loadSamples();
}

export function setScope(scope: Pick<RulesState, 'folder' | 'risk'>): void {
  useRules.setState({ ...freshSamples, ...scope });
  void refreshRules();
}

export function showMoreSamples(): Promise<void> {
  useRules.setState(({ wanted }) => ({ wanted: wanted + SAMPLES_AT_ONCE }));
  return loadSamples();
}
