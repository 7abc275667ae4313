import {
  Ban,
  ChevronRight,
  CircleCheck,
  FileInput,
  Info,
  Lightbulb,
  OctagonAlert,
  Puzzle,
  StickyNote,
  TriangleAlert,
} from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { BoxNode, PreviewNode } from '../../core/model/views/preview';
import { Code } from './code';
import { Link } from './links';
import { toggleAccordion, usePreview } from './store';
import { TabSet, type TabOfSet } from './tab-set';

interface BoxProps {
  node: BoxNode;
  draw(nodes: PreviewNode[]): ReactNode;
}

const CALLOUTS = {
  note: { Icon: StickyNote, name: 'Note', tone: 'quiet' },
  info: { Icon: Info, name: 'Info', tone: 'accent' },
  tip: { Icon: Lightbulb, name: 'Tip', tone: 'good' },
  success: { Icon: CircleCheck, name: 'Success', tone: 'good' },
  warning: { Icon: TriangleAlert, name: 'Warning', tone: 'warn' },
  danger: { Icon: OctagonAlert, name: 'Danger', tone: 'bad' },
};
const ICONS: Partial<Record<BoxNode['kind'], typeof Ban>> = { dropped: Ban, unknown: Puzzle, snippet: FileInput };

function Callout({ node, draw }: BoxProps): ReactElement {
  const { Icon, name, tone } = CALLOUTS[node.tone ?? 'note'];
  return (
    <div className="pv-callout-frame" data-tone={tone}>
      <Icon role="img" aria-label={name} aria-hidden={false} />
      <div className="pv-body grow">
        {node.label && (
          <p>
            <strong>{draw(node.title)}</strong>
          </p>
        )}
        {draw(node.children)}
      </div>
    </div>
  );
}

/** What is not a tab shows above the tabs, so that nothing is hidden. */
function Tabbed({ node, draw }: BoxProps): ReactElement {
  const tabs: TabOfSet[] = [];
  const others = node.children.filter((child) => {
    if (typeof child === 'string') return true;
    if (child.type === 'code' && node.kind === 'code-group')
      tabs.push({ title: child.title ?? child.language, content: <Code node={child} inGroup /> });
    else if (child.type === 'box' && child.kind === 'tab')
      tabs.push({ title: child.label, isDefault: child.open, content: draw(child.children) });
    else return true;
    return false;
  });
  return (
    <>
      {draw(others)}
      {tabs.length > 0 && <TabSet tabs={tabs} />}
    </>
  );
}

function Accordion({ node, draw }: BoxProps): ReactElement {
  const open = usePreview(({ toggled }) => toggled.get(node.label)) ?? node.open ?? false;
  return (
    <>
      <button type="button" className="pv-head" aria-expanded={open} onClick={() => toggleAccordion(node.label, !open)}>
        <ChevronRight />
        {node.label || 'Details'}
        {node.note && <span className="pv-note">{node.note}</span>}
      </button>
      {open && <div className="pv-body">{draw(node.children)}</div>}
    </>
  );
}

function Titled({ node: { kind, title, note, link, children, count }, draw }: BoxProps): ReactElement {
  const Icon = ICONS[kind];
  return (
    <>
      {(title.length > 0 || note) && (
        <span className="pv-head">
          {Icon && <Icon />}
          <span>{link && title.length > 0 ? <Link link={link}>{draw(title)}</Link> : draw(title)}</span>
          {note && <span className="pv-note">{note}</span>}
        </span>
      )}
      <div className="pv-body" data-count={count}>
        {draw(children)}
      </div>
    </>
  );
}

const BOXES: Partial<Record<BoxNode['kind'], typeof Titled>> = {
  callout: Callout,
  tabs: Tabbed,
  'code-group': Tabbed,
  accordion: Accordion,
};

export function Box(props: BoxProps): ReactElement {
  const Kind = BOXES[props.node.kind] ?? Titled;
  return <Kind {...props} />;
}
