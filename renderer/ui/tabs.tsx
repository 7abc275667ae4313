import * as Radix from '@radix-ui/react-tabs';
import type { ReactElement, ReactNode } from 'react';
import { Badge } from './indicators';
import type { Tone } from './tone';

export interface Tab<Id extends string> {
  id: Id;
  label: string;
  /** Zero is not shown. */
  count?: number;
  tone?: Tone;
  content: ReactNode;
}

interface TabsProps<Id extends string> {
  label: string;
  tabs: Tab<Id>[];
  value: Id;
  onChange: (id: Id) => void;
}

export function Tabs<Id extends string>({ label, tabs, value, onChange }: TabsProps<Id>): ReactElement {
  return (
    <Radix.Root className="fill" value={value} onValueChange={(id) => onChange(id as Id)}>
      <Radix.List className="tab-list" aria-label={label}>
        {tabs.map((tab) => (
          <Radix.Trigger key={tab.id} className="tab" value={tab.id}>
            {tab.label} {Boolean(tab.count) && <Badge label={tab.count?.toLocaleString('en')} tone={tab.tone} />}
          </Radix.Trigger>
        ))}
      </Radix.List>
      {tabs.map((tab) => (
        <Radix.Content key={tab.id} className="tab-panel fill" value={tab.id} tabIndex={-1}>
          {tab.content}
        </Radix.Content>
      ))}
    </Radix.Root>
  );
}
