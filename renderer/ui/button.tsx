import { LoaderCircle, type LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import type { Tone } from './tone';

export interface ButtonProps extends Omit<ComponentProps<'button'>, 'className' | 'children'> {
  label: string;
  icon?: LucideIcon;
  /** The label becomes the accessible name and the tooltip. */
  iconOnly?: boolean;
  variant?: 'plain' | 'primary' | 'quiet';
  size?: 'small' | 'medium' | 'large';
  /** The colour when pressed. */
  tone?: Tone;
  busy?: boolean;
}

export function Button(props: ButtonProps): ReactElement {
  const { label, icon: Icon, iconOnly, variant = 'plain', size = 'medium', tone, busy, disabled, ...rest } = props;
  return (
    <button
      type="button"
      className={`button ${variant} ${size}${iconOnly ? ' icon-only' : ''}`}
      data-tone={tone}
      disabled={disabled || busy}
      {...(iconOnly && { 'aria-label': label, title: label })}
      {...rest}
    >
      {busy ? <LoaderCircle className="spinner" /> : Icon && <Icon />}
      {!iconOnly && label}
    </button>
  );
}

/** For an action on a row or a notice, which must not draw the eye from it. */
export function QuietButton(props: ButtonProps): ReactElement {
  return <Button variant="quiet" size="small" {...props} />;
}
