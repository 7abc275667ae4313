import type { PageDetail } from '../../core/api/contract';
import type { Finding } from '../../core/model/finding';
import type { TaskInfo } from '../../core/model/task';
import { severityLooks } from '../findings/look';
import type { Side } from '../page/editor-store';
import { showTab, type PanelTab } from '../page/store';
import { partsOf } from '../ui/message';
import type { Tone } from '../ui/tone';
import { useWorkspace } from '../workspace/store';
import { monaco } from './monaco';

interface Note {
  line: number;
  label: string;
  text: string;
  tone: Tone;
  tab: PanelTab;
}

const NOTE_HEIGHT = 26;
/** The rest are still underlined, and listed in the panel. */
const MOST_NOTES = 200;

const markerSeverities = {
  error: monaco.MarkerSeverity.Error,
  warning: monaco.MarkerSeverity.Warning,
  info: monaco.MarkerSeverity.Info,
};

function notesOf(detail: PageDetail, side: Side, findings: Finding[], alerts: TaskInfo['alerts']): Note[] {
  const notes: Note[] = [];
  if (side === 'output') {
    for (const { line, message } of detail.conflicts)
      notes.push({ line, label: 'Conflict', text: message, tone: 'bad', tab: 'conflicts' });
    for (const { line, text, resolved, inPage } of detail.comments) {
      if (line && !resolved && !inPage) notes.push({ line, label: 'Comment', text, tone: 'accent', tab: 'comments' });
    }
  }
  for (const { line, message, severity, rule } of findings) {
    const { label, tone } = severityLooks[severity];
    const isConflict =
      side === 'output' &&
      detail.conflicts.some((conflict) => conflict.line === line && message.startsWith(conflict.message));
    if (rule === alerts?.rule) notes.push({ line, label: alerts.label, text: message, tone, tab: 'alerts' });
    else if (severity !== 'info' && !isConflict) notes.push({ line, label, text: message, tone, tab: 'findings' });
  }
  return notes.slice(0, MOST_NOTES);
}

const element = (tag: string, textContent: string): HTMLElement =>
  Object.assign(document.createElement(tag), { textContent });

function noteElement({ label, text, tone, tab }: Note): HTMLElement {
  const zone = document.createElement('div');
  zone.className = 'line-note';
  const note = zone.appendChild(document.createElement('div'));
  note.className = 'truncate';
  note.dataset.tone = tone;
  // A comment is the reviewer's own text, and stays as it was typed.
  const parts = tab === 'comments' ? [text] : partsOf(text);
  note.title = parts.join('');
  note.append(element('strong', label), ...parts.map((part, index) => (index % 2 ? element('code', part) : part)));
  note.addEventListener('mousedown', () => showTab(tab));
  return zone;
}

/** Shows findings, comments and conflicts under their lines in one pane. */
export class LineNotes {
  private zoneIds: string[] = [];
  private shown = '';

  constructor(
    private readonly pane: monaco.editor.ICodeEditor,
    private readonly side: Side,
  ) {}

  /** Monaco lines the panes up by where each note was when it was added, which a fold may since have changed. */
  redraw(detail: PageDetail): void {
    if (this.zoneIds.length === 0) return;
    this.shown = '';
    this.show(detail);
  }

  show(detail: PageDetail): void {
    const model = this.pane.getModel();
    if (!model) return;
    const alerts = useWorkspace.getState().site?.taskInfo.alerts;
    const path = this.side === 'source' ? detail.summary.sourcePath : detail.summary.targetPath;
    const findings = detail.findings.filter(
      ({ side, file, line }) => side === this.side && file === path && line >= 1 && line <= model.getLineCount(),
    );
    monaco.editor.setModelMarkers(
      model,
      'galley',
      // An alert is about a section, and has no word to underline.
      findings
        .filter(({ rule }) => rule !== alerts?.rule)
        .map(({ line, column, endLine, endColumn, message, rule, severity }) => ({
          startLineNumber: line,
          startColumn: column,
          endLineNumber: endLine ?? line,
          endColumn: endColumn ?? column,
          message,
          source: rule,
          severity: markerSeverities[severity],
        })),
    );

    const notes = notesOf(detail, this.side, findings, alerts);
    const wanted = detail.summary.id + JSON.stringify(notes);
    if (wanted === this.shown) return;
    this.shown = wanted;
    this.pane.changeViewZones((zones) => {
      for (const id of this.zoneIds) zones.removeZone(id);
      this.zoneIds = notes.map((note) =>
        zones.addZone({ afterLineNumber: note.line, heightInPx: NOTE_HEIGHT, domNode: noteElement(note) }),
      );
    });
  }
}
