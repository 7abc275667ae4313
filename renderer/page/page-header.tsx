import { ArrowRight, Check, Pencil, RotateCcw, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { PageSummary } from '../../core/api/contract';
import { CommandButton } from '../commands/command-button';
import { lookOfPage } from '../pages/look';
import { pathOf } from '../pages/store';
import { Checkbox } from '../ui/fields';
import { Badge } from '../ui/indicators';
import { setChecked } from './store';

export function PageHeader({ summary }: { summary: PageSummary }): ReactElement {
  const { tone, icon, label } = lookOfPage(summary);
  const decided = summary.state === 'decided';
  return (
    <div className="page-header row">
      <div className="row grow">
        <h2 className="truncate" title={summary.title}>
          {summary.title || pathOf(summary)}
        </h2>
        <Badge tone={tone} icon={icon}>
          {label}
        </Badge>
        {summary.kind === 'snippet' && <Badge>Snippet</Badge>}
        {summary.stale && (
          <Badge tone="warn" title="The source has changed since this page was written to the target">
            Stale
          </Badge>
        )}
      </div>
      {summary.checked !== undefined && (
        <Checkbox
          label="Manually checked"
          title="Recorded in the manually_checked column of slug-map.csv"
          checked={summary.checked}
          onChange={(checked) => void setChecked(checked)}
        />
      )}
      <div className="row page-actions">
        <CommandButton command="editPage" icon={Pencil} variant="quiet" />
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
