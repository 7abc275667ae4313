import { CircleCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Finding } from '../../core/model/finding';
import { FindingList } from '../findings/finding-list';
import { usePages } from '../pages/store';
import { failedProofs } from '../proofs/proofs-panel';
import { goToPage } from '../queue/actions';
import { Empty } from '../ui/indicators';
import { plural } from '../ui/words';
import type { Site } from '../workspace/store';
import { TrustOffer } from './trust';

export function SiteView({ site }: { site: Site }): ReactElement {
  const pages = usePages((state) => state.pages);
  const { hasTarget, hasProofs } = site.taskInfo;
  const failing = pages.filter((page) => failedProofs(page) > 0).length;
  const openerOf = ({ side, file }: Finding): (() => void) | undefined => {
    const page = pages.find((page) => file && file === (side === 'source' ? page.sourcePath : page.targetPath));
    return page && (() => goToPage(page.id));
  };
  return (
    <div className="sheet stack fill">
      <header>
        <h2>{site.siteName}</h2>
        <p className="muted">What Galley found about the site as a whole: its config, navigation and redirects.</p>
      </header>
      <dl className="card facts">
        <dt>{hasTarget ? 'Source' : 'Folder'}</dt>
        <dd>
          <code>{site.from}</code> <span className="muted">({site.sourceName})</span>
        </dd>
        {hasTarget && (
          <>
            <dt>Target</dt>
            <dd>
              <code>{site.to}</code> <span className="muted">({site.targetName})</span>
            </dd>
          </>
        )}
        {hasProofs && (
          <>
            <dt>Proofs</dt>
            <dd>
              {failing > 0
                ? `${plural(failing, 'page fails', 'pages fail')} a proof`
                : 'No page that has been read fails a proof'}
            </dd>
          </>
        )}
      </dl>
      {site.needsTrust && <TrustOffer />}
      <div className="card list-box">
        {site.findings.length > 0 ? (
          <FindingList label="Site findings" findings={site.findings} withFiles openerOf={openerOf} />
        ) : (
          <Empty icon={CircleCheck} title="No site findings">
            Findings about a page are listed with that page.
          </Empty>
        )}
      </div>
    </div>
  );
}
