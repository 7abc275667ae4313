import * as Menu from '@radix-ui/react-dropdown-menu';
import { Check, Ellipsis } from 'lucide-react';
import type { ReactElement } from 'react';
import { useTheme } from '../theme/store';
import { Button } from '../ui/button';
import { keysOf, useEnabled } from './dispatch';
import { commands, type CommandId } from './table';

function Item({ id }: { id: CommandId }): ReactElement {
  const enabled = useEnabled(id);
  return (
    // The menu hands the focus back as it closes, which must come before a dialog takes it.
    <Menu.Item className="menu-item row" disabled={!enabled} onSelect={() => setTimeout(commands[id].run)}>
      <span className="grow">{commands[id].label}</span>
      <kbd>{keysOf(id)}</kbd>
    </Menu.Item>
  );
}

export function AppMenu(): ReactElement {
  const theme = useTheme((state) => state.choice);
  return (
    <Menu.Root modal={false}>
      <Menu.Trigger asChild>
        <Button label="Menu" icon={Ellipsis} iconOnly variant="quiet" />
      </Menu.Trigger>
      <Menu.Content className="menu" align="end" sideOffset={6}>
        {(['open', 'changeTarget', 'generate', 'exportReport', 'write', 'close'] as const).map((id) => (
          <Item key={id} id={id} />
        ))}
        <Menu.Separator className="menu-separator" />
        <Menu.RadioGroup value={theme}>
          {(['system', 'light', 'dark'] as const).map((choice) => {
            const { label, run } = commands[`${choice}Theme`];
            return (
              <Menu.RadioItem key={choice} className="menu-item row" value={choice} onSelect={run}>
                <span className="grow">{label}</span>
                {choice === theme && <Check />}
              </Menu.RadioItem>
            );
          })}
        </Menu.RadioGroup>
        <Menu.Separator className="menu-separator" />
        <Item id="palette" />
        <Item id="shortcuts" />
      </Menu.Content>
    </Menu.Root>
  );
}
