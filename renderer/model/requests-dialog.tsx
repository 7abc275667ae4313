import type { ReactElement } from 'react';
import type { ModelRequestView } from '../../core/api/contract';
import { closeDialog } from '../dialogs/store';
import { Button } from '../ui/button';
import { Dialog } from '../ui/dialog';
import { plural } from '../ui/words';
import { askModel, type Question } from './store';
import './model.css';

export function RequestsDialog({
  question,
  requests,
}: {
  question: Question;
  requests: ModelRequestView[];
}): ReactElement {
  const send = (): void => {
    closeDialog();
    askModel(question);
  };
  return (
    <Dialog
      title="What would be sent"
      wide
      onClose={closeDialog}
      onSubmit={send}
      actions={<Button label="Send" type="submit" variant="primary" />}
    >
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
