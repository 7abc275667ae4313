import { CircleCheck, CircleX, Info, LoaderCircle, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { Button } from './button';
import type { Tone } from './tone';

export const toneIcons: Record<Tone, LucideIcon> = {
  neutral: Info,
  accent: Info,
  good: CircleCheck,
  warn: TriangleAlert,
  bad: CircleX,
};

/** How a state is shown: by shape and word as well as colour. */
export interface Look {
  icon: LucideIcon;
  tone: Tone;
  label: string;
}

export function StateIcon({ icon: Icon, tone, label }: Look): ReactElement {
  return (
    <Icon className="toned" data-tone={tone} role="img" aria-label={label}>
      <title>{label}</title>
    </Icon>
  );
}

export function Badge(props: { label: ReactNode; tone?: Tone; icon?: LucideIcon; title?: string }): ReactElement {
  const { label, tone = 'neutral', icon: Icon, title } = props;
  return (
    <span className="badge" data-tone={tone} title={title}>
      {Icon && <Icon />}
      {label}
    </span>
  );
}

/** With no `total`, the bar shows work of unknown length. */
export function ProgressBar({
  label,
  done = 0,
  total,
}: {
  label: string;
  done?: number;
  total?: number;
}): ReactElement {
  return (
    <div
      className="progress"
      role="progressbar"
      aria-label={label}
      aria-valuemax={total}
      aria-valuenow={total === undefined ? undefined : done}
    >
      <div style={total === undefined ? undefined : { width: `${(100 * done) / Math.max(total, 1)}%` }} />
    </div>
  );
}

export function Notice(props: {
  tone: Tone;
  banner?: boolean;
  actions?: ReactNode;
  children: ReactNode;
}): ReactElement {
  const { tone, banner, actions, children } = props;
  const Icon = toneIcons[tone];
  return (
    <div className={banner ? 'notice banner' : 'notice'} data-tone={tone} role={tone === 'bad' ? 'alert' : 'note'}>
      <Icon />
      <div className="grow">{children}</div>
      {actions}
    </div>
  );
}

export function LoadError(props: { message?: string; banner?: boolean; retry: () => unknown }): ReactNode {
  const { message, banner, retry } = props;
  const button = <Button label="Try again" size="small" onClick={() => void retry()} />;
  return (
    message && (
      <Notice tone="bad" banner={banner} actions={button}>
        {message}
      </Notice>
    )
  );
}

export function Empty(props: {
  icon: LucideIcon;
  title: string;
  action?: ReactNode;
  children?: ReactNode;
}): ReactElement {
  const { icon: Icon, title, action, children } = props;
  return (
    <div className="empty">
      <Icon />
      <strong>{title}</strong>
      {children && <div>{children}</div>}
      {action}
    </div>
  );
}

export function Loading({ label }: { label: string }): ReactElement {
  return (
    <div className="empty loading" role="status">
      <LoaderCircle className="spinner" />
      <div>{label}</div>
    </div>
  );
}
