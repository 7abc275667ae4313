import { CircleCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import type { PageDetail } from '../../core/api/contract';
import { Empty } from '../ui/indicators';
import { AlertItem } from './alert-item';
import './drift.css';

export function AlertsPanel({ detail: { alerts, changes } }: { detail: PageDetail }): ReactElement {
  if (alerts.length === 0) {
    return (
      <Empty icon={CircleCheck} title="No alerts">
        This page is up to date with the code.
      </Empty>
    );
  }
  return (
    <div className="drift-alerts">
      {[...new Set(alerts.map(({ section }) => section))].map((section) => (
        <div key={section}>
          <h3 className="section-title">{section || 'Top of the page'}</h3>
          <ul aria-label={`Alerts in ${section || 'the top of the page'}`}>
            {alerts
              .filter((alert) => alert.section === section)
              .map((alert) => (
                <AlertItem
                  key={`${alert.id} ${alert.line}`}
                  alert={alert}
                  repairs={changes.filter(({ id }) => alert.changeIds.includes(id))}
                />
              ))}
          </ul>
        </div>
      ))}
    </div>
  );
}
