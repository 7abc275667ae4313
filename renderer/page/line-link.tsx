import type { ReactElement } from 'react';
import type { Tone } from '../ui/tone';
import { askEditor } from './editor-store';

export function LineLink({ line, tone }: { line: number; tone: Tone }): ReactElement {
  return (
    <button
      type="button"
      className="badge"
      data-tone={tone}
      onClick={() => askEditor({ kind: 'reveal', side: 'output', line })}
    >
      Line {line}
    </button>
  );
}
