import type { ReactElement } from 'react';
import { Button, type ButtonProps } from '../ui/button';
import { keysOf, useEnabled } from './dispatch';
import { commands, type CommandId } from './table';

interface CommandButtonProps extends Partial<ButtonProps> {
  command: CommandId;
  /** More for the tooltip. */
  detail?: string;
}

export function CommandButton({ command, detail, ...button }: CommandButtonProps): ReactElement {
  const enabled = useEnabled(command);
  const { label, run } = commands[command];
  const keys = keysOf(command);
  const title = `${label}${keys ? ` (${keys})` : ''}${detail ? `\n${detail}` : ''}`;
  return <Button label={label} title={title} disabled={!enabled} onClick={() => run()} {...button} />;
}
