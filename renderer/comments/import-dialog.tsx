import type { ReactElement } from 'react';
import { Dialog } from '../dialogs/dialog';
import type { DialogProps } from '../dialogs/store';
import { Message } from '../ui/message';
import { plural } from '../ui/words';
import { importSummary } from './store';
import './comments.css';

/** Shown when some of a feedback file could not be placed. */
export function ImportDialog({ file, report }: DialogProps<'imported'>): ReactElement {
  return (
    <Dialog title="Import feedback" wide>
      <p>
        {importSummary(file, report)} {plural(report.unplaced.length, 'line')} could not be placed. Correct the file and
        import it again: nothing is added twice.
      </p>
      <ul className="unplaced stack" aria-label="Lines not placed">
        {report.unplaced.map(({ line, text, reason }) => (
          <li key={line}>
            <p>{text}</p>
            <span className="hint">
              Line {line} · <Message text={reason} />
            </span>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
