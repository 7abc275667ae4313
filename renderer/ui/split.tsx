import type { ReactElement, ReactNode } from 'react';
import { Group, Panel, Separator, useDefaultLayout } from 'react-resizable-panels';

interface SplitProps {
  /** Names the divider, and the stored position. */
  name: string;
  /** Where the smaller pane sits. */
  side: 'left' | 'bottom';
  /** Pixels as a number, or a percentage as a string. */
  size: number | string;
  minSize: number;
  aside: ReactNode;
  children: ReactNode;
}

export function Split({ name, side, size, minSize, aside, children }: SplitProps): ReactElement {
  const { defaultLayout, onLayoutChanged } = useDefaultLayout({ id: name, onlySaveAfterUserInteractions: true });
  const parts = [
    <Panel
      key="aside"
      id={`${side}-aside`}
      defaultSize={size}
      minSize={minSize}
      maxSize="70%"
      groupResizeBehavior="preserve-pixel-size"
    >
      {aside}
    </Panel>,
    <Separator key="divider" className="splitter" aria-label={`Resize the ${name}`} />,
    <Panel key="main" id={`${side}-main`} style={{ overflow: 'hidden' }}>
      {children}
    </Panel>,
  ];
  return (
    <Group
      className="grow"
      orientation={side === 'left' ? 'horizontal' : 'vertical'}
      defaultLayout={defaultLayout}
      onLayoutChanged={onLayoutChanged}
    >
      {side === 'left' ? parts : parts.toReversed()}
    </Group>
  );
}
