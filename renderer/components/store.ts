import type { ComponentMapping, ComponentsView } from '../../core/api/contract';
import { messageOf } from '../../core/model/errors';
import { call, loadInto } from '../client/client';
import { closeDialog, openDialog } from '../dialogs/store';
import { inTurn, reloadPage } from '../page/store';
import { toast } from '../toasts/store';
import { createSiteStore } from '../workspace/store';

interface ComponentsState {
  view?: ComponentsView;
  loadError?: string;
  saving: boolean;
  saveError?: string;
}

export const useComponents = createSiteStore<ComponentsState>({ saving: false });

export function loadComponents(): Promise<void> {
  return loadInto(useComponents, async () =>
    useComponents.setState({ view: await call('components'), loadError: undefined }),
  );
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
