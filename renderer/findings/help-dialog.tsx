import type { ReactElement } from 'react';
import { Dialog } from '../dialogs/dialog';
import type { DialogProps } from '../dialogs/store';
import { Message } from '../ui/message';
import { severityLooks } from './look';

function Example({ label, text }: { label: string; text: string }): ReactElement {
  return (
    <figure className="stack tight">
      <figcaption className="label">{label}</figcaption>
      <pre tabIndex={0}>{text.trimEnd()}</pre>
    </figure>
  );
}

export function HelpDialog({ help }: DialogProps<'checkHelp'>): ReactElement {
  return (
    <Dialog title={help.title} wide>
      <p>
        <Message text={help.text} />
      </p>
      {help.examples.map(({ bad, good }, index) => (
        <div key={index} className="help-example">
          <Example label="Reported" text={bad} />
          <Example label="Not reported" text={good} />
        </div>
      ))}
      <p className="hint">
        Default level: {severityLooks[help.severity].label.toLowerCase()}. To change it, set <code>{help.id}</code>{' '}
        under <code>checks</code> in <code>galley.yaml</code>.
      </p>
    </Dialog>
  );
}
