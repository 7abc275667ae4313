import type { ReactElement } from 'react';
import { Dialog } from '../dialogs/dialog';
import { closeDialog, type DialogProps } from '../dialogs/store';
import { plural } from '../ui/words';
import { askModel } from './store';
import './model.css';

export function RequestsDialog({ question, requests }: DialogProps<'modelRequests'>): ReactElement {
  const send = (): void => {
    closeDialog();
    askModel(question);
  };
  return (
    <Dialog title="What would be sent" wide submit={{ label: 'Send' }} onSubmit={send}>
      <p className="muted">
        Nothing has been sent. The model may go on to look up more public symbols of this repository.
      </p>
      {requests.map(({ url, model, tokens, messages }, index) => (
        <div key={index} className="stack tight">
          <p>
            About {plural(tokens, 'token')} to <strong>{model}</strong> at <code>{url}</code>
          </p>
          <pre className="model-request" tabIndex={0}>
            {messages.map(({ role, content }) => `[${role}]\n${content ?? ''}`).join('\n\n')}
          </pre>
        </div>
      ))}
    </Dialog>
  );
}
