import { create } from 'zustand';
import type { ComponentMapping, ComponentsView } from '../../core/api/contract';
import { messageOf } from '../../core/model/errors';
import { call, wasCancelled } from '../client/client';
import { closeDialog, openDialog } from '../dialogs/store';
import { inTurn, reloadPage } from '../page/store';
import { toast } from '../toasts/store';

interface ComponentsState {
  view?: ComponentsView;
  loadError?: string;
  saving: boolean;
  saveError?: string;
}

export const useComponents = create<ComponentsState>(() => ({ saving: false }));

export async function loadComponents(): Promise<void> {
  try {
    useComponents.setState({ view: await call('components'), loadError: undefined });
  } catch (error) {
    if (!wasCancelled(error)) useComponents.setState({ loadError: messageOf(error) });
  }
}

export function startMapping(component: string, props: string[], mapping?: ComponentMapping): void {
  useComponents.setState({ saveError: undefined });
  openDialog({ name: 'mapping', component, props, mapping });
}

export async function mapComponent(name: string, mapping: ComponentMapping): Promise<void> {
  useComponents.setState({ saving: true, saveError: undefined });
  try {
    useComponents.setState({ view: await inTurn(() => call('mapComponent', { name, mapping })) });
    closeDialog();
    toast('good', `Saved the mapping of <${name}> in galley.yaml`);
    reloadPage();
  } catch (error) {
    useComponents.setState({ saveError: messageOf(error) });
  } finally {
    useComponents.setState({ saving: false });
  }
}
