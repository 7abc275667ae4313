import { CircleX } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactElement, type Ref } from 'react';
import { Group, Panel, Separator, useDefaultLayout } from 'react-resizable-panels';
import { messageOf } from '../../core/model/errors';
import type { PagePreview, PreviewNode, PreviewPane } from '../../core/model/views/preview';
import { call } from '../client/client';
import { usePage } from '../page/store';
import { Empty, Loading, Notice } from '../ui/indicators';
import { draw } from './nodes';
import { reveal, scrollTogether } from './scroll';
import { usePreview } from './store';
import './preview.css';
import './boxes.css';
import './code.css';

/** A dropped tag may sit in a closed accordion or another tab, where nobody would see it. */
function droppedIn(nodes: PreviewNode[]): number {
  return nodes.reduce((count, node) => {
    if (typeof node === 'string' || !('children' in node)) return count;
    return count + (node.type === 'box' && node.kind === 'dropped' ? 1 : droppedIn(node.children));
  }, 0);
}

function Pane({ name, pane, ref }: { name: string; pane: PreviewPane; ref: Ref<HTMLElement> }): ReactElement {
  const content = useMemo(() => draw(pane.nodes), [pane.nodes]);
  const dropped = droppedIn(pane.nodes);
  return (
    <div className="pv-pane fill">
      <div className="pv-pane-name">
        <strong>{name}</strong> {pane.platform}
        {dropped > 0 && (
          <span className="toned" data-tone="bad">
            {' '}
            · drops {dropped === 1 ? '1 tag' : `${dropped} tags`}
          </span>
        )}
      </div>
      {pane.error && (
        <Notice tone="bad" banner>
          This page does not compile. Line {pane.error.line}: {pane.error.message}
        </Notice>
      )}
      <section ref={ref} className="scroll" aria-label={`${name} preview`} tabIndex={0}>
        <div className="pv-page pv-body">{content}</div>
      </section>
    </div>
  );
}

function Panes({ preview }: { preview: PagePreview }): ReactElement {
  const source = useRef<HTMLElement>(null);
  const output = useRef<HTMLElement>(null);
  const { defaultLayout, onLayoutChanged } = useDefaultLayout({ id: 'preview', onlySaveAfterUserInteractions: true });
  const wanted = usePreview((state) => state.wanted);
  useEffect(() => {
    usePreview.setState({ toggled: new Map() });
    return source.current && output.current ? scrollTogether(source.current, output.current) : undefined;
  }, []);
  useEffect(() => {
    if (wanted?.page !== preview.page) return;
    const selector = `[data-anchor="${CSS.escape(wanted.fragment)}"]`;
    (output.current?.querySelector(selector) ?? source.current?.querySelector(selector))?.scrollIntoView();
    usePreview.setState({ wanted: undefined });
  }, [wanted, preview.page]);
  const changeAt = usePage(
    ({ detail, changeId }) => detail?.changes.find(({ id }) => id === changeId)?.edits[0]?.source.start,
  );
  useEffect(() => {
    if (source.current && changeAt !== undefined) reveal(source.current, changeAt);
  }, [changeAt]);
  return (
    <Group className="grow" defaultLayout={defaultLayout} onLayoutChanged={onLayoutChanged}>
      <Panel id="preview-source" minSize="20%">
        <Pane ref={source} name="Source" pane={preview.source} />
      </Panel>
      <Separator className="splitter" aria-label="Resize the preview" />
      <Panel id="preview-output" minSize="20%">
        <Pane ref={output} name="Output" pane={preview.output} />
      </Panel>
    </Group>
  );
}

/** The page on screen, drawn again whenever core answers a decision or typing. */
export function Preview(): ReactElement {
  const detail = usePage((state) => state.detail);
  const [shown, setShown] = useState<PagePreview | string>();
  useEffect(() => {
    if (!detail) return;
    let isLatest = true;
    call('preview', { page: detail.summary.id }).then(
      (preview) => isLatest && setShown(preview),
      (error: unknown) => isLatest && setShown(messageOf(error)),
    );
    return () => void (isLatest = false);
  }, [detail]);
  if (shown === undefined) return <Loading label="Drawing the page…" />;
  if (typeof shown === 'string')
    return (
      <Empty icon={CircleX} title="This page could not be previewed">
        {shown}
      </Empty>
    );
  return <Panes key={shown.page} preview={shown} />;
}
