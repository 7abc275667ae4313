import { useState, type ReactElement } from 'react';
import { call } from '../client/client';
import { changePage } from '../page/store';
import { Button } from '../ui/button';
import { Select } from '../ui/fields';
import { Notice } from '../ui/indicators';

export function TargetChoice({ candidates }: { candidates: string[] }): ReactElement {
  const [path, setPath] = useState(candidates[0] ?? '');
  const choose = (): void => void changePage((page) => call('chooseTarget', { page, targetPath: path }));
  const actions = (
    <>
      <Select
        label="Target page"
        style={{ width: 'auto', maxWidth: '40%' }}
        options={candidates.map((value) => ({ value, label: value }))}
        value={path}
        onChange={(chosen = '') => setPath(chosen)}
      />
      <Button label="Use this page" onClick={choose} />
    </>
  );
  return (
    <Notice banner tone="warn" actions={actions}>
      {candidates.length} pages of the target could be this one. Nothing is written until you choose.
    </Notice>
  );
}
