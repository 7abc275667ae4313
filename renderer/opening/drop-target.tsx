import { FolderOpen } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { openDropped } from './store';

/** Lets a folder or a zip be dropped anywhere in the window. */
export function DropTarget(): ReactElement | false {
  const [over, setOver] = useState(false);
  useEffect(() => {
    const show = (event: DragEvent): void => setOver(event.dataTransfer?.types.includes('Files') ?? false);
    addEventListener('dragenter', show, true);
    return () => removeEventListener('dragenter', show, true);
  }, []);
  return (
    over && (
      <div
        className="drop-target"
        onDragOver={(event) => event.preventDefault()}
        onDragLeave={() => setOver(false)}
        onDrop={(event) => {
          event.preventDefault();
          setOver(false);
          const [file] = event.dataTransfer.files;
          if (file) openDropped(file);
        }}
      >
        <div className="row">
          <FolderOpen /> Drop a folder or a zip to open it
        </div>
      </div>
    )
  );
}
