import type { Alert } from '../model/alert';
import { byPosition } from '../model/apply';
import type { Change, Edit, Risk, RuleInfo } from '../model/change';
import { fingerprint } from '../model/hash';
import type { Page, Section } from './page';
import type { ApiChange } from './types';

export const DRIFT_RULES: RuleInfo[] = [
  { id: 'drift-rename', title: 'Renamed symbol', description: 'Writes the new name of a symbol that was renamed.' },
  { id: 'drift-signature', title: 'Changed signature', description: 'Writes a signature as the code now has it.' },
  { id: 'drift-path', title: 'Moved file', description: 'Writes the new path of a file that was moved.' },
];

export interface Repair {
  rule: string;
  risk: Risk;
  edits: Edit[];
}

type Facts = Pick<Alert, 'level' | 'kind' | 'symbol' | 'message' | 'commit' | 'diff'>;

/** Differs once that code changes again. A reformat, a rebase or another base commit leaves it alone. */
export function versionOf({ kind, symbol, before, after, overloads }: ApiChange): string {
  const hashes = (overloads ?? [after]).map((each) => `${(each ?? before)?.signatureHash} ${each?.bodyHash}`);
  return [kind, symbol, after?.name, ...hashes].join(' ');
}

export const factsOf = ({ kind, symbol, summary, commit, diff }: ApiChange, level: Alert['level']): Facts => ({
  level,
  kind,
  symbol,
  message: summary,
  commit,
  diff,
});

/** Collects one page's alerts and repairs. */
export class PageAlerts {
  readonly alerts: Alert[] = [];
  readonly changes: Change[] = [];
  private readonly edited = new Set<number>();
  private readonly spots = new Set<string>();

  constructor(private readonly page: Page) {}

  /** `version` is that of the code behind the alert, and `at` its place on the page. */
  raise(facts: Facts, version: string, section: Section, at = section.start, repairs: Repair[] = []): void {
    const { file, lines } = this.page;
    // New code is missing from the docs as a whole, so its alert outlasts a change of heading.
    const place = facts.level === 'CRITICAL' ? '' : section.key;
    const id = fingerprint(`${file} ${place} ${version}`);
    const twin = this.alerts.find((alert) => alert.id === id);
    const changeIds = repairs.flatMap(({ rule, risk, edits }) => {
      const changeId = `${fingerprint(`${rule} ${risk} ${id}`)}-${fingerprint(place)}`;
      const free = edits.filter((edit) => this.claim(edit)).sort(byPosition);
      if (free.length === 0) return [];
      // The overloads of one name share an alert, and its repair.
      const shared = twin && this.changes.find((change) => change.id === changeId);
      if (shared) {
        shared.edits = [...shared.edits, ...free].sort(byPosition);
        return [];
      }
      this.changes.push({
        id: changeId,
        uniqueOnPage: true,
        stage: 'fix',
        rule,
        summary: facts.message,
        edits: free,
        risk,
      });
      return changeId;
    });
    if (twin) return void twin.changeIds.push(...changeIds);
    // Two types that change a member of one name alike give the reader one thing to do.
    const spot = `${facts.kind} ${at}`;
    if (facts.level === 'HIGH' && changeIds.length === 0 && this.spots.has(spot)) return;
    if (facts.level === 'HIGH') this.spots.add(spot);
    const range = { start: section.start, end: section.end };
    this.alerts.push({ file, line: lines.positionAt(at).line, section: section.title, ...facts, id, range, changeIds });
  }

  /** The first repair to want a piece of text gets it. */
  private claim({ start, end }: Edit): boolean {
    const offsets = Array.from({ length: end - start }, (_, index) => start + index);
    if (offsets.some((offset) => this.edited.has(offset))) return false;
    for (const offset of offsets) this.edited.add(offset);
    return true;
  }
}

/** Says that something could not be compared, or about a file that is no page. */
export function fileAlert(file: string, kind: Alert['kind'], message: string, line = 1, symbol = ''): Alert {
  const id = fingerprint(`${file} ${kind} ${symbol}`);
  const range = { start: 0, end: 0 };
  return { file, line, section: '', level: 'HIGH', kind, symbol, message, id, range, changeIds: [] };
}
