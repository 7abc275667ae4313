import { useState, type ReactElement } from 'react';
import type { CommentsOptions, GeneratorName, LlmsOptions, ReferenceOptions } from '../../core/model/generators';
import { Dialog } from '../dialogs/dialog';
import type { DialogProps } from '../dialogs/store';
import { Checkbox, Choices, TextField } from '../ui/fields';
import { splitPath } from '../ui/words';
import { startGenerating } from './actions';
import './generate.css';

const generators = [
  { value: 'reference', label: 'API reference', hint: 'Pages for the public API' },
  { value: 'readme', label: 'README', hint: 'Overview, commands and API' },
  { value: 'llms', label: 'llms.txt', hint: 'Context for a language model' },
  { value: 'agents', label: 'AGENTS.md', hint: 'Stack, layout and commands' },
  { value: 'changelog', label: 'Changelog', hint: 'What changed in the API' },
  { value: 'comments', label: 'Doc comments', hint: 'For new or changed functions' },
] as const;

const targets = [
  { value: 'found', label: 'This repo’s, or Mintlify' },
  { value: 'mintlify', label: 'Mintlify' },
  { value: 'mdx', label: 'Plain MDX' },
  { value: 'docusaurus', label: 'Docusaurus' },
] as const;

const groupings = [
  { value: 'topic', label: 'By topic' },
  { value: 'module', label: 'By module' },
] as const;

interface FieldsProps<Options> {
  options: Options;
  onChange: (options: Options) => void;
}

function ReferenceFields({ options, onChange }: FieldsProps<ReferenceOptions>): ReactElement {
  const { target = 'found', groupBy = 'topic' } = options;
  return (
    <>
      <Choices
        label="Platform"
        options={targets}
        value={target}
        onChange={(target) => onChange({ target: target === 'found' ? undefined : target })}
      />
      <Choices label="Pages" options={groupings} value={groupBy} onChange={(groupBy) => onChange({ groupBy })} />
    </>
  );
}

function LlmsFields({ options, onChange }: FieldsProps<LlmsOptions>): ReactElement {
  const { maxTokens, tree = true, git = true } = options;
  return (
    <>
      <TextField
        label="Token budget"
        type="number"
        min={1}
        placeholder="Default"
        value={maxTokens ?? ''}
        onChange={(text) => onChange({ maxTokens: text === '' ? undefined : Number(text) })}
        hint="For code. Files step down to their signatures until the whole fits."
      />
      <Checkbox label="Include the tree of files" checked={tree} onChange={(tree) => onChange({ tree })} />
      <Checkbox label="Include git context" checked={git} onChange={(git) => onChange({ git })} />
    </>
  );
}

function SinceField({ options, onChange }: FieldsProps<CommentsOptions>): ReactElement {
  return (
    <TextField
      label="Since"
      placeholder="The latest tag"
      value={options.since ?? ''}
      onChange={(text) => onChange({ since: text.trim() || undefined })}
      hint="A tag, branch or commit. Code after it is new."
    />
  );
}

export function GenerateDialog({ from, last }: DialogProps<'generate'>): ReactElement {
  const [generator, setGenerator] = useState<GeneratorName>(last?.generator ?? 'reference');
  const [chosen, setChosen] = useState<Partial<Record<string, ReferenceOptions & LlmsOptions & CommentsOptions>>>(
    last ? { [last.generator]: last.options } : {},
  );
  const [withModel, setWithModel] = useState(false);
  const hasProse = generator === 'reference' || generator === 'readme';
  const options = chosen[generator] ?? {};
  const change = (more: typeof options): void => setChosen({ ...chosen, [generator]: { ...options, ...more } });
  const request = { generator, options: { ...options, out: options.out?.trim() || undefined } };
  return (
    <Dialog
      title={`Generate docs for ${splitPath(from).name}`}
      submit={{ label: 'Generate', 'data-autofocus': true }}
      onSubmit={() => void startGenerating(from, request, hasProse && withModel)}
    >
      <div className="generate-choices stack">
        <Choices label="What to generate" options={generators} value={generator} onChange={setGenerator} />
        {generator === 'reference' && <ReferenceFields options={options} onChange={change} />}
        {generator === 'llms' && <LlmsFields options={options} onChange={change} />}
        {(generator === 'changelog' || generator === 'comments') && <SinceField options={options} onChange={change} />}
        {generator === 'comments' && (
          <Checkbox
            label="Include older functions"
            checked={options.all ?? false}
            onChange={(all) => change({ all })}
          />
        )}
        {hasProse && (
          <Checkbox
            label="Have my model write overviews and descriptions"
            checked={withModel}
            onChange={setWithModel}
          />
        )}
      </div>
      <TextField
        label={generator === 'reference' ? 'Folder' : generator === 'comments' ? 'Source file or folder' : 'File'}
        placeholder="Default"
        value={options.out ?? ''}
        onChange={(out) => change({ out })}
        hint="A path inside the opened folder. Nothing is written until you have reviewed it."
      />
    </Dialog>
  );
}
