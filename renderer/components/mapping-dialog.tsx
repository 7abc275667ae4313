import { ArrowRight } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { Dialog } from '../dialogs/dialog';
import type { DialogProps } from '../dialogs/store';
import { Choices, TextField } from '../ui/fields';
import { Notice } from '../ui/indicators';
import { formOf, mappingOf, type MappingForm } from './mapping-form';
import { mapComponent, useComponents } from './store';

const kinds = [
  { value: 'component', label: 'A component', hint: 'One that the target has' },
  { value: 'snippet', label: 'A snippet', hint: 'A file in the target' },
  { value: 'children', label: 'Its children', hint: 'The tags are dropped' },
] as const;

function PropNames({
  props,
  onChange,
}: {
  props: MappingForm['props'];
  onChange: (props: MappingForm['props']) => void;
}): ReactElement {
  return (
    <fieldset>
      <legend className="label">Props</legend>
      <p className="hint">Type a new name to rename a prop, or clear it to drop the prop.</p>
      {Object.entries(props).map(([from, to]) => (
        <div key={from} className="prop-name">
          <code className="truncate">{from}</code>
          <ArrowRight className="muted" />
          <input
            className="input mono"
            aria-label={`New name of ${from}`}
            placeholder="dropped"
            pattern="[A-Za-z_][\w\-]*"
            spellCheck={false}
            value={to}
            onChange={(event) => onChange({ ...props, [from]: event.target.value })}
          />
        </div>
      ))}
    </fieldset>
  );
}

export function MappingDialog(dialog: DialogProps<'mapping'>): ReactElement {
  const { saving, saveError } = useComponents();
  const [form, setForm] = useState(() => formOf(dialog.props, dialog.mapping));
  const change = (part: Partial<MappingForm>): void => setForm({ ...form, ...part });
  return (
    <Dialog
      title={`Map <${dialog.component}>`}
      wide
      submit={{ label: 'Save mapping', busy: saving }}
      onSubmit={() => void mapComponent(dialog.component, mappingOf(form))}
    >
      <Choices label="Replace every use with" options={kinds} value={form.kind} onChange={(kind) => change({ kind })} />
      {form.kind === 'component' && (
        <>
          <TextField
            label="Component name"
            placeholder="Card"
            required
            data-autofocus
            pattern="[A-Za-z][\w.]*"
            title="A component name, such as Card"
            value={form.component}
            onChange={(component) => change({ component })}
          />
          {Object.keys(form.props).length > 0 && (
            <PropNames props={form.props} onChange={(props) => change({ props })} />
          )}
        </>
      )}
      {form.kind === 'snippet' && (
        <TextField
          label="Snippet file"
          placeholder="/snippets/banner.mdx"
          required
          hint="Each page that uses the component imports this file."
          value={form.snippet}
          onChange={(snippet) => change({ snippet })}
        />
      )}
      {form.kind === 'children' && (
        <p className="muted">
          What is between the tags stays on the page. Anything that the component drew by itself does not.
        </p>
      )}
      {saveError && <Notice tone="bad">{saveError}</Notice>}
    </Dialog>
  );
}
