import { ArrowRight, Check, ExternalLink, Pencil, RotateCcw, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { PageSummary } from '../../core/api/contract';
import { CommandButton } from '../commands/command-button';
import { webAddress } from '../page/addresses';
import { setChecked, showMode, usePage } from '../page/store';
import { pathOf } from '../pages/filters';
import { lookOfPage } from '../pages/look';
import { Checkbox, Segments } from '../ui/fields';
import { Badge } from '../ui/indicators';

const modes = [
  { value: 'diff', label: 'Diff' },
  { value: 'preview', label: 'Preview' },
] as const;
const link = { icon: ExternalLink, variant: 'quiet', size: 'small' } as const;

export function PageHeader({ summary }: { summary: PageSummary }): ReactElement {
  const decided = summary.state === 'decided';
  const mode = usePage((state) => state.mode);
  return (
    <div className="page-header row">
      <div className="row grow">
        <h2 className="truncate" title={summary.title}>
          {summary.title || pathOf(summary)}
        </h2>
        <Badge {...lookOfPage(summary)} title={summary.risk.reasons.join('\n')} />
        {summary.kind === 'snippet' && <Badge label="Snippet" />}
        {summary.kind === 'component' && <Badge label="Component" />}
        {summary.stale && (
          <Badge label="Stale" tone="warn" title="The source has changed since this page was written to the target" />
        )}
      </div>
      <Segments label="Show as" options={modes} value={mode} onChange={showMode} />
      {summary.checked !== undefined && (
        <div className="row page-addresses">
          <CommandButton
            command="openOldUrl"
            label="Old"
            aria-label="Open the old address"
            detail={webAddress('oldUrl')}
            {...link}
          />
          <CommandButton
            command="openNewUrl"
            label="New"
            aria-label="Open the new address"
            detail={webAddress('newUrl')}
            {...link}
          />
          <Checkbox
            label="Manually checked"
            title="Recorded in the manually_checked column of slug-map.csv"
            checked={summary.checked}
            onChange={(checked) => void setChecked(checked)}
          />
        </div>
      )}
      <div className="row page-actions">
        <CommandButton command="editPage" icon={Pencil} iconOnly variant="quiet" />
        {/* Each pair is one button, so the focus stays on it when the page is decided. */}
        {decided ? (
          <CommandButton command="reopenPage" icon={RotateCcw} />
        ) : (
          <CommandButton command="rejectPage" detail="Rejects the changes that are still pending" icon={X} />
        )}
        {decided ? (
          <CommandButton command="nextUndecided" label="Next page" icon={ArrowRight} />
        ) : (
          <CommandButton
            command="acceptPage"
            detail="Accepts the changes that are still pending"
            icon={Check}
            tone="good"
          />
        )}
      </div>
    </div>
  );
}
