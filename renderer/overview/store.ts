import { create } from 'zustand';
import type { OverviewView } from '../../core/api/contract';
import { messageOf } from '../../core/model/errors';
import { call, wasCancelled } from '../client/client';

export const useOverview = create<{ view?: OverviewView; loadError?: string }>(() => ({}));

export async function loadOverview(): Promise<void> {
  try {
    useOverview.setState({ view: await call('overview'), loadError: undefined });
  } catch (error) {
    if (!wasCancelled(error)) useOverview.setState({ loadError: messageOf(error) });
  }
}
