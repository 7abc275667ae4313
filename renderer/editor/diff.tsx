import { DiffEditor } from '@monaco-editor/react';
import { memo, useEffect, useRef, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import type { PageSummary } from '../../core/api/contract';
import { ChangeRail } from './change-rail';
import { DiffView } from './diff-view';
import { EDITOR_THEME } from './monaco';
import { diffOptions } from './options';
import './editor.css';

const hostProps = { className: 'diff-host', role: 'group', 'aria-label': 'Diff', tabIndex: -1 };

/** `DiffView` shows the pages, so these props never change. With paths, a mount that is cut short leaks no model. */
const Editor = memo(function Editor({ onView }: { onView: (view: DiffView) => void }): ReactElement {
  const view = useRef<DiffView>(undefined);
  useEffect(() => () => view.current?.dispose(), []);
  return (
    <DiffEditor
      originalModelPath="galley:source"
      modifiedModelPath="galley:output"
      keepCurrentOriginalModel
      keepCurrentModifiedModel
      theme={EDITOR_THEME}
      options={diffOptions}
      loading={null}
      wrapperProps={hostProps}
      onMount={(editor) => onView((view.current = new DiffView(editor)))}
    />
  );
});

function PaneTitles({ view, summary }: { view: DiffView; summary: PageSummary }): ReactElement {
  const width = useStore(view.geometry, (geometry) => geometry.sourceWidth);
  return (
    <>
      <div className="row" style={{ width: width || '50%' }}>
        <span className="section-title">Source</span>
        <span className="truncate" title={summary.sourcePath}>
          {summary.sourcePath}
        </span>
      </div>
      <div className="row grow">
        <span className="section-title">Output</span>
        <span className="truncate" title={summary.targetPath}>
          {summary.targetPath}
        </span>
      </div>
    </>
  );
}

export function Diff({ summary }: { summary: PageSummary }): ReactElement {
  const [view, setView] = useState<DiffView>();
  const { changes, pending } = summary.counts;
  return (
    <div className="diff">
      <div className="pane-titles">{view && <PaneTitles view={view} summary={summary} />}</div>
      <div className="rail-title">{changes > 0 && `${changes - pending} of ${changes} decided`}</div>
      <Editor onView={setView} />
      <div className="rail" role="group" aria-label="Changes in view" onWheel={(event) => view?.scrollBy(event.deltaY)}>
        {view && <ChangeRail view={view} />}
      </div>
    </div>
  );
}
