import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { Dialog } from '../dialogs/dialog';
import { closeDialog, openDialog } from '../dialogs/store';
import { trustFolder } from '../opening/open';
import { Button, QuietButton } from '../ui/button';
import { Notice } from '../ui/indicators';
import { useWorkspace } from '../workspace/store';

const dismissOffer = (): void => useWorkspace.setState({ trustOfferDismissed: true });

export function TrustOffer({ banner }: { banner?: boolean }): ReactElement {
  const opening = useWorkspace((state) => state.opening);
  const actions = (
    <>
      <Button label="Trust this folder…" size="small" busy={opening} onClick={() => openDialog({ name: 'trust' })} />
      {banner && <QuietButton label="Not now" icon={X} iconOnly onClick={dismissOffer} />}
    </>
  );
  return (
    <Notice banner={banner} tone="accent" actions={actions}>
      This site’s config computes some values, which Galley cannot read without running it. Navigation or addresses may
      be incomplete.
    </Notice>
  );
}

export function TrustDialog(): ReactElement {
  const from = useWorkspace((state) => state.site?.from);
  const trust = (): void => {
    closeDialog();
    trustFolder();
  };
  return (
    <Dialog title="Trust this folder?" submit={{ label: 'Trust and run the config' }} onSubmit={trust}>
      <p className="output mono">{from}</p>
      <p>
        Galley will run this site’s config and sidebar files, and whatever they import. That code can do anything that
        you can on this computer, so trust only a repo whose authors you trust.
      </p>
      <p className="muted">The trust ends when you close the folder. Your decisions are kept either way.</p>
    </Dialog>
  );
}
