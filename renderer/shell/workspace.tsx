import type { ReactElement } from 'react';
import { ComponentsView } from '../components/components-view';
import { OverviewView } from '../overview/overview-view';
import { PageList } from '../page-list/page-list';
import { PageView } from '../page-view/page-view';
import { RulesView } from '../rules-view/rules-view';
import { MergeBanner } from '../since/merge-banner';
import { SiteView } from '../site/site-view';
import { TrustOffer } from '../site/trust';
import { Notice } from '../ui/indicators';
import { Split } from '../ui/split';
import { useWorkspace, type Site } from '../workspace/store';
import { Header } from './header';
import './workspace.css';

export function Workspace({ site }: { site: Site }): ReactElement {
  const view = useWorkspace((state) => state.view);
  const disconnected = useWorkspace((state) => state.disconnected);
  const offerTrust = useWorkspace((state) => site.needsTrust && !state.trustOfferDismissed);
  return (
    <div className="fill">
      <Header site={site} />
      <main className="fill">
        {disconnected && (
          <Notice banner tone="bad">
            Galley is not answering. Start it again with <code>galley review --web</code>. Everything that was saved is
            kept.
          </Notice>
        )}
        <MergeBanner />
        {offerTrust && view === 'pages' && <TrustOffer banner />}
        {view === 'pages' && (
          <Split name="page list" side="left" size={264} minSize={220} aside={<PageList />}>
            <PageView />
          </Split>
        )}
        {view === 'rules' && <RulesView />}
        {view === 'overview' && <OverviewView site={site} />}
        {view === 'components' && <ComponentsView />}
        {view === 'site' && <SiteView site={site} />}
      </main>
    </div>
  );
}
