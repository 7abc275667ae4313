import { useState, type ReactElement } from 'react';
import type { Params } from '../../core/api/contract';
import { messageOf } from '../../core/model/errors';
import { call } from '../client/client';
import { desktop } from '../client/desktop';
import { Dialog } from '../dialogs/dialog';
import { closeDialog, type DialogProps } from '../dialogs/store';
import { toast } from '../toasts/store';
import { Button } from '../ui/button';
import { TextField } from '../ui/fields';
import { Notice } from '../ui/indicators';

const namesIn = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);

export function ModelDialog({ view }: DialogProps<'model'>): ReactElement {
  const { settings, problem, fromEnvironment, hasKey } = view;
  const [endpoint, setEndpoint] = useState(settings?.endpoint ?? '');
  const [models, setModels] = useState(settings?.models.join(', ') ?? '');
  const [small, setSmall] = useState(settings?.smallModels.join(', ') ?? '');
  const [language, setLanguage] = useState(settings?.language ?? '');
  /** Undefined keeps the stored key, and empty forgets it. */
  const [key, setKey] = useState<string>();
  const [error, setError] = useState(problem);
  const keepsKey = hasKey && key === undefined;
  const wanted = {
    endpoint: endpoint.trim(),
    models: namesIn(models),
    smallModels: namesIn(small),
    language: language.trim() || undefined,
  };

  async function save(params: Params<'saveModelSettings'>): Promise<void> {
    try {
      const saved = await call('saveModelSettings', params);
      closeDialog();
      toast('good', saved.settings ? 'The model settings are saved.' : 'The model is off.');
    } catch (failure) {
      setError(messageOf(failure));
    }
  }

  return (
    <Dialog
      title="Model settings"
      submit={{ label: 'Save' }}
      onSubmit={() => void save({ settings: wanted, key })}
      actions={(settings ?? problem) && !fromEnvironment && <Button label="Turn off" onClick={() => void save({})} />}
    >
      <p className="muted">
        Optional. Text goes to the model only when you ask. These settings are yours, and no opened folder can change
        them.
      </p>
      {fromEnvironment && (
        <Notice tone="accent">
          <code>GALLEY_MODEL_URL</code> is set, and wins over the endpoint saved here.
        </Notice>
      )}
      <TextField
        label="Endpoint"
        type="url"
        required
        data-autofocus
        value={endpoint}
        onChange={setEndpoint}
        hint="The base address of any OpenAI-compatible API, local or hosted. It usually ends in /v1."
      />
      <TextField
        label="Models"
        required
        value={models}
        onChange={setModels}
        hint="With commas between. Each is tried when the one before fails."
      />
      <TextField label="Models for small jobs" placeholder="The same" value={small} onChange={setSmall} />
      <TextField label="Language" placeholder="That of the page" value={language} onChange={setLanguage} />
      {desktop ? (
        <TextField
          label="Key"
          type="password"
          placeholder={keepsKey ? 'Stored' : 'None'}
          value={key ?? ''}
          onChange={setKey}
          action={keepsKey && <Button label="Forget" onClick={() => setKey('')} />}
          hint="Kept by the system’s key store, for this endpoint. Or set GALLEY_MODEL_KEY."
        />
      ) : (
        <p className="hint">
          If the endpoint needs a key, set <code>GALLEY_MODEL_KEY</code> before you start Galley.
        </p>
      )}
      {error && <Notice tone="bad">{error}</Notice>}
    </Dialog>
  );
}
