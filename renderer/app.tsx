import { CircleX } from 'lucide-react';
import { Component, useEffect, type ReactElement, type ReactNode } from 'react';
import { messageOf } from '../core/model/errors';
import { DropTarget } from './opening/drop-target';
import { Dialogs } from './shell/dialogs';
import { Workspace } from './shell/workspace';
import { Toasts } from './toasts/toasts';
import { Button } from './ui/button';
import { Empty } from './ui/indicators';
import { Welcome } from './welcome/welcome';
import { useWorkspace } from './workspace/store';

class CrashScreen extends Component<{ children: ReactNode }, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.message === undefined) return this.props.children;
    return (
      <main className="fill">
        <Empty
          icon={CircleX}
          title="Something went wrong, but your decisions are saved"
          action={<Button label="Reload" variant="primary" onClick={() => location.reload()} />}
        >
          {this.state.message}
        </Empty>
      </main>
    );
  }
}

export function App(): ReactElement {
  const site = useWorkspace((state) => state.site);
  useEffect(() => {
    document.title = site ? `${site.siteName} – Galley` : 'Galley';
  }, [site]);
  return (
    <CrashScreen>
      {site ? <Workspace site={site} /> : <Welcome />}
      <Dialogs />
      <DropTarget />
      <Toasts />
    </CrashScreen>
  );
}
