import { useCallback, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import type { PageSummary } from '../../core/api/contract';
import { ChangeRail } from './change-rail';
import { DiffView } from './diff-view';
import './editor.css';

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
  const mount = useCallback((host: HTMLDivElement) => {
    const created = new DiffView(host);
    setView(created);
    return () => created.dispose();
  }, []);
  const { changes, pending } = summary.counts;
  return (
    <div className="diff">
      <div className="pane-titles">{view && <PaneTitles view={view} summary={summary} />}</div>
      <div className="rail-title">{changes > 0 && `${changes - pending} of ${changes} decided`}</div>
      <div ref={mount} className="diff-host" role="group" aria-label="Diff" tabIndex={-1} />
      <div className="rail" role="group" aria-label="Changes in view" onWheel={(event) => view?.scrollBy(event.deltaY)}>
        {view && <ChangeRail view={view} />}
      </div>
    </div>
  );
}
