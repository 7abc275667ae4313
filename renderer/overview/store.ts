import type { OverviewView } from '../../core/api/contract';
import { call, loadInto } from '../client/client';
import { createSiteStore } from '../workspace/store';

export const useOverview = createSiteStore<{ view?: OverviewView; loadError?: string }>({});

export function loadOverview(): Promise<void> {
  return loadInto(useOverview, async () =>
    useOverview.setState({ view: await call('overview'), loadError: undefined }),
  );
}
