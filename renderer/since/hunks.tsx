import type { ReactElement } from 'react';
import type { SinceLine } from '../../core/model/views/team';
import './since.css';

const SIGNS = { same: '', added: '+', removed: '−' };

function Line({ kind, line, parts }: SinceLine): ReactElement {
  const Mark = kind === 'added' ? 'ins' : 'del';
  return (
    <div className="since-line" data-kind={kind}>
      <span className="since-number">{line}</span>
      <span>{SIGNS[kind]}</span>
      <span>{parts.map(({ text, marked }, at) => (marked ? <Mark key={at}>{text}</Mark> : text))}</span>
    </div>
  );
}

export function Hunks(props: { role: 'region' | 'group'; label: string; hunks: SinceLine[][] }): ReactElement {
  const { role, label, hunks } = props;
  return (
    <div className="since" role={role} aria-label={label} tabIndex={0}>
      {hunks.map((lines, hunk) => (
        <div key={hunk} className="since-hunk">
          {lines.map((line, at) => (
            <Line key={at} {...line} />
          ))}
        </div>
      ))}
    </div>
  );
}
