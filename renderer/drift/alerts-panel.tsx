import { BellOff, CircleCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import type { AlertView, ChangeView, PageDetail } from '../../core/api/contract';
import { Button } from '../ui/button';
import { Empty } from '../ui/indicators';
import { plural } from '../ui/words';
import { dismissAlerts } from './actions';
import { AlertItem } from './alert-item';
import './drift.css';

function Sections({ alerts, changes }: { alerts: AlertView[]; changes: ChangeView[] }): ReactElement[] {
  return [...new Set(alerts.map(({ section }) => section))].map((section) => (
    <div key={section}>
      <h3 className="section-title">{section || 'Top of the page'}</h3>
      <ul aria-label={`Alerts in ${section || 'the top of the page'}`}>
        {alerts
          .filter((alert) => alert.section === section)
          .map((alert) => (
            <AlertItem
              key={alert.id}
              alert={alert}
              repairs={changes.filter(({ id }) => alert.changeIds.includes(id))}
            />
          ))}
      </ul>
    </div>
  ));
}

/** An old page may have dozens of LOW alerts, so those are folded below the others. */
export function AlertsPanel({ detail: { summary, alerts, changes } }: { detail: PageDetail }): ReactElement {
  if (alerts.length === 0) {
    return (
      <Empty icon={CircleCheck} title="No alerts">
        This page is up to date with the code.
      </Empty>
    );
  }
  const low = alerts.filter(({ level }) => level === 'LOW');
  const openLow = low.filter(({ state }) => state === 'open').map(({ id }) => id);
  return (
    <div key={summary.id} className="drift-alerts">
      <Sections alerts={alerts.filter(({ level }) => level !== 'LOW')} changes={changes} />
      {low.length > 0 && (
        <details open={low.length === alerts.length}>
          <summary>{plural(low.length, 'LOW alert')}</summary>
          {openLow.length > 1 && (
            <p>
              <Button
                label={`Dismiss all ${openLow.length}`}
                size="small"
                icon={BellOff}
                onClick={() => dismissAlerts(openLow, true)}
              />
            </p>
          )}
          <Sections alerts={low} changes={changes} />
        </details>
      )}
    </div>
  );
}
