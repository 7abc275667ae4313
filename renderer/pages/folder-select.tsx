import { memo, useMemo, type ReactElement } from 'react';
import { Select } from '../ui/fields';
import { foldersOf } from './filters';
import { usePages } from './store';

export const FolderSelect = memo(function FolderSelect(props: {
  id?: string;
  value?: string;
  onChange: (folder?: string) => void;
}): ReactElement {
  // Pages change with every decision, and their folders only when some come or go.
  const count = usePages((state) => state.pages.length);
  const options = useMemo(
    () => (count > 0 ? foldersOf(usePages.getState().pages) : []).map((value) => ({ value, label: `${value}/` })),
    [count],
  );
  return <Select label="Folder" any="Whole site" options={options} {...props} />;
});
