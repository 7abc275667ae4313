import { CircleCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import type { PageDetail } from '../../core/api/contract';
import { askEditor } from '../page/editor-store';
import { usePage } from '../page/store';
import { Empty } from '../ui/indicators';
import { FindingActions } from './finding-actions';
import { FindingList } from './finding-list';

export function FindingsPanel({ detail }: { detail: PageDetail }): ReactElement {
  const { findings, changes } = detail;
  const findingIndex = usePage((state) => state.findingIndex);
  if (findings.length === 0)
    return (
      <Empty icon={CircleCheck} title="No findings">
        Galley sees nothing wrong with this page.
      </Empty>
    );
  return (
    <FindingList
      label="Findings"
      findings={findings}
      activeIndex={findingIndex}
      actionsOf={({ fixId, check }) => <FindingActions fix={changes.find(({ id }) => id === fixId)} check={check} />}
      openerOf={({ side, line }) =>
        () =>
          askEditor({ kind: 'reveal', side, line })
        }
    />
  );
}
