import { useState, type ReactElement } from 'react';
import { Button } from '../ui/button';
import { Notice } from '../ui/indicators';
import { chooseTarget } from './actions';

export function TargetChoice({ candidates }: { candidates: string[] }): ReactElement {
  const [path, setPath] = useState(candidates[0] ?? '');
  const actions = (
    <>
      <select
        className="input"
        style={{ width: 'auto', maxWidth: '40%' }}
        aria-label="Target page"
        value={path}
        onChange={(event) => setPath(event.target.value)}
      >
        {candidates.map((candidate) => (
          <option key={candidate}>{candidate}</option>
        ))}
      </select>
      <Button label="Use this page" onClick={() => chooseTarget(path)} />
    </>
  );
  return (
    <Notice banner tone="warn" actions={actions}>
      {candidates.length} pages of the target could be this one. Nothing is written until you choose.
    </Notice>
  );
}
