import { CircleCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Finding } from '../../core/model/finding';
import { askEditor } from '../editor/store';
import { Empty } from '../ui/indicators';
import { FindingList } from './finding-list';

export function FindingsPanel({ findings }: { findings: Finding[] }): ReactElement {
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
      openerOf={({ side, line }) =>
        () =>
          askEditor({ kind: 'reveal', side, line })
        }
    />
  );
}
