import { Check, X } from 'lucide-react';
import { memo, useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import type { Excerpt, SampleView } from '../../core/api/contract';
import { decideSamples, openSamplePage, pickSample } from '../rules/actions';
import { useRules } from '../rules/store';
import { QuietButton } from '../ui/button';
import { Badge } from '../ui/indicators';
import { Message } from '../ui/message';
import { plural } from '../ui/words';
import { describeCounts, lookOfCounts } from './look';

function changedLine({ line, text, marks }: Excerpt): number {
  return line + text.slice(0, marks[0]?.start ?? 0).split('\n').length - 1;
}

function Side({ excerpt: { text, marks }, Mark }: { excerpt: Excerpt; Mark: 'del' | 'ins' }): ReactElement {
  const parts: ReactNode[] = [];
  let at = 0;
  for (const { start, end } of marks) {
    if (end <= Math.max(start, at)) continue;
    parts.push(text.slice(at, start), <Mark key={end}>{text.slice(Math.max(start, at), end)}</Mark>);
    at = end;
  }
  return (
    <div className="sample-side">
      <span role="img" aria-label={Mark === 'del' ? 'Before' : 'After'}>
        {Mark === 'del' ? '−' : '+'}
      </span>
      <pre>
        {parts}
        {text.slice(at)}
      </pre>
    </div>
  );
}

export const SampleCard = memo(function SampleCard(props: {
  sample: SampleView;
  index: number;
  current: boolean;
  picked: boolean;
}): ReactElement {
  const { sample, index, current, picked } = props;
  const { counts, hunks, summary, sourcePath, pages } = sample;
  const card = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (current) card.current?.scrollIntoView({ block: 'nearest' });
  }, [current]);
  const verdicts = [
    { state: 'accepted', label: 'Accept', icon: Check, tone: 'good' },
    { state: 'rejected', label: 'Reject', icon: X, tone: 'bad' },
  ] as const;
  return (
    <li
      ref={card}
      className="sample card"
      aria-current={current}
      onClick={() => useRules.setState({ sampleIndex: index })}
    >
      <div className="sample-head row">
        <input type="checkbox" aria-label={`Select ${summary}`} checked={picked} onChange={() => pickSample(sample)} />
        <span className="label truncate grow" title={summary}>
          <Message text={summary} />
        </span>
        <Badge {...lookOfCounts(counts)} title={describeCounts(counts)} />
        <span className="decisions">
          {verdicts.map(({ state, label, ...look }) => {
            const pressed = counts[state] > 0 && counts[state] + counts.edited === counts.changes;
            return (
              <QuietButton
                key={state}
                {...look}
                label={counts.changes > 1 ? `${label} all ${counts.changes.toLocaleString('en')}` : label}
                aria-pressed={pressed}
                onClick={() => decideSamples(pressed ? 'pending' : state, sample)}
              />
            );
          })}
        </span>
      </div>
      {hunks.map(({ before, after }, at) => (
        <div key={at} className="sample-hunk">
          <Side excerpt={before} Mark="del" />
          <Side excerpt={after} Mark="ins" />
        </div>
      ))}
      <div className="sample-foot row hint">
        <button
          type="button"
          className="link truncate"
          title="Open this change in its page"
          onClick={() => void openSamplePage(sample)}
        >
          {sourcePath || 'Site file'}:{hunks[0] ? changedLine(hunks[0].before) : 1}
        </button>
        {counts.changes > 1 && (
          <span>
            {plural(counts.changes, 'identical change')} on {plural(pages, 'page')}
          </span>
        )}
      </div>
    </li>
  );
});
