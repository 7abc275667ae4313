import { useEffect, useState, type ReactElement } from 'react';
import { call } from '../client/client';
import { attempt } from '../page/store';
import { toast, toastError } from '../toasts/store';
import { Button } from '../ui/button';
import { Notice } from '../ui/indicators';
import { useWorkspace } from '../workspace/store';

function resolveMerge(): void {
  void attempt(async () => {
    const files = await call('resolveMerge');
    toast('good', `Resolved ${files.join(', ')}. To finish the merge, “git add” the target folder and commit.`);
  });
}

/** Offers to resolve the files that every merge of two reviewers' branches leaves in conflict. */
export function MergeBanner(): ReactElement | undefined {
  // It is replaced whenever files change on disk.
  const site = useWorkspace((state) => state.site);
  const [files, setFiles] = useState<string[]>([]);
  useEffect(() => {
    if (site) call('mergeConflicts').then(setFiles, toastError);
  }, [site]);
  if (files.length === 0) return undefined;
  return (
    <Notice banner tone="warn" actions={<Button label="Resolve" size="small" onClick={resolveMerge} />}>
      <strong>A git merge left conflicts in {files.join(', ')}.</strong> Galley can keep the work of both sides.
    </Notice>
  );
}
