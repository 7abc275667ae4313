import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { QuietButton } from '../ui/button';
import { toneIcons } from '../ui/indicators';
import { dismissToast, useToasts } from './store';

export function Toasts(): ReactElement {
  const toasts = useToasts((state) => state.toasts);
  return (
    <div className="toasts" role="status" aria-label="Notifications">
      {toasts.map(({ id, tone, message }) => {
        const Icon = toneIcons[tone];
        return (
          <div key={id} className="toast row" data-tone={tone}>
            <Icon className="toned" />
            <span className="grow">{message}</span>
            <QuietButton label="Dismiss" icon={X} iconOnly onClick={() => dismissToast(id)} />
          </div>
        );
      })}
    </div>
  );
}
