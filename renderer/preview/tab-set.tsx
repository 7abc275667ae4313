import * as Radix from '@radix-ui/react-tabs';
import { useState, type ReactElement, type ReactNode } from 'react';
import { chooseTab, usePreview } from './store';

export interface TabOfSet {
  title: string;
  isDefault?: boolean;
  content: ReactNode;
}

export function TabSet({ tabs }: { tabs: TabOfSet[] }): ReactElement {
  const chosen = usePreview(({ chosenTabs }) =>
    chosenTabs.find((wanted) => tabs.some(({ title }) => title === wanted)),
  );
  // Two tabs of one set may have the same title.
  const [clicked, setClicked] = useState(0);
  const first = tabs.findIndex(({ title, isDefault }) => (chosen === undefined ? isDefault : title === chosen));
  const index = chosen !== undefined && tabs[clicked]?.title === chosen ? clicked : Math.max(0, first);
  const choose = (value: string): void => {
    setClicked(Number(value));
    chooseTab(tabs[Number(value)]?.title ?? '');
  };
  return (
    <Radix.Root value={String(index)} onValueChange={choose}>
      <Radix.List className="pv-tab-list">
        {tabs.map(({ title }, each) => (
          <Radix.Trigger key={each} value={String(each)}>
            {title || 'Untitled'}
          </Radix.Trigger>
        ))}
      </Radix.List>
      {tabs.map(({ content }, each) => (
        <Radix.Content key={each} value={String(each)} className="pv-body" tabIndex={-1}>
          {content}
        </Radix.Content>
      ))}
    </Radix.Root>
  );
}
