import { askEditor } from '../page/editor-store';
import { attempt, turnToPage, usePage } from '../page/store';
import { nextListed, usePages } from '../pages/store';
import { toast } from '../toasts/store';
import { worstFirst } from './look';

/** Goes to the next or previous finding. Past a page's last, it goes on to the next listed page that has any. */
export function stepFinding(step: 1 | -1): void {
  const shown = (): number => usePage.getState().detail?.findings.length ?? 0;
  const entry = (): number => (step > 0 ? 0 : shown() - 1);
  void attempt(async () => {
    const { findingIndex } = usePage.getState();
    let index = findingIndex === undefined ? entry() : findingIndex + step;
    if (index < 0 || index >= shown()) {
      const page = nextListed(usePages.getState(), ({ counts }) => counts.errors + counts.warnings > 0, step);
      if (page) await turnToPage(page.id);
      index = entry();
    }
    const { findings = [], changes = [] } = usePage.getState().detail ?? {};
    const finding = worstFirst(findings)[index];
    if (!finding) return toast('good', 'No page in this list has an error or a warning.');
    const fix = changes.find(({ id }) => id === finding.fixId);
    usePage.setState({ findingIndex: index, tab: 'findings', ...(fix && { changeId: fix.id }) });
    askEditor({ kind: 'reveal', side: finding.side, line: finding.line });
  });
}
