import { groupBy } from '../../base/lists';
import { oneLine } from '../../base/words';
import type { ApiChange } from '../../drift/types';
import { escapeText } from '../../markdown/escape';
import type { CommitInfo } from '../../model/alert';
import { redact } from '../redact';
import { code } from '../reference/markup';
import type { Category, Entry } from './document';

const LONGEST_REASON = 300;
const CATEGORY: Record<ApiChange['kind'], Category> = {
  added: 'Added',
  removed: 'Removed',
  renamed: 'Changed',
  signature: 'Changed',
  default: 'Changed',
};

/** Code spans stay code, and all else stays text. */
function markdown(text: string): string {
  const parts = redact(oneLine(text)).split(/(?<!`)`([^`]+)`(?!`)/);
  // The letter keeps a part from being read as the start of a line.
  return parts.map((part, index) => (index % 2 ? code(part) : escapeText(`x${part}`).slice(1))).join('');
}

const sentence = (text: string): string =>
  // A name from the code keeps its case.
  text.replace(/^[a-z](?=[a-z]* )/, (first) => first.toUpperCase()).replace(/(?<![.!?])$/, '.');

/** The subject, without a Conventional Commits type, and the body's first paragraph if that is short prose. */
function reasonOf({ subject, body }: CommitInfo): string {
  const what = subject.replace(/^(feat|fix|refactor|perf|chore|docs|style|build|ci|test)(\(.*?\))?!?:\s*/i, '');
  const [first = ''] = body.trim().split(/\n\s*\n/, 1);
  const isProse = !/^([-*] |\w+(-\w+)+: )/.test(first) && first.length <= LONGEST_REASON;
  const sentences = [what, isProse ? first : ''].map(oneLine).filter(Boolean);
  return sentences.map(sentence).join(' ');
}

export const summaryOf = (change: ApiChange): string => markdown(change.summary);

/** What one commit added shares an entry, and so does what it removed. */
export function entriesFor(changes: ApiChange[]): Entry[] {
  const keyOf = ({ kind, commit, summary }: ApiChange): string =>
    `${commit?.id} ${kind === 'added' || kind === 'removed' ? kind : summary}`;
  return [...groupBy(changes, keyOf).values()].map((own) => {
    const first = own[0] as ApiChange;
    const { kind, commit } = first;
    const names = [...new Set(own.map(({ symbol }) => code(symbol)))];
    const what = names.length > 1 ? `${new Intl.ListFormat('en-GB').format(names)} were ${kind}.` : summaryOf(first);
    const why = commit ? ` ${markdown(reasonOf(commit))} (${commit.id.slice(0, 7)})` : '';
    return { category: CATEGORY[kind], text: what + why };
  });
}

/** Whether an entry, in anyone's words, is about this change. */
export function tellsOf({ category, text }: Entry, change: ApiChange): boolean {
  if (category !== '' && category !== CATEGORY[change.kind]) return false;
  // The reason in one of Galley's own entries may name other symbols.
  const subject = /\([0-9a-f]{7}\)$/.test(text) ? (text.split('. ', 1)[0] ?? '') : text;
  const spans = subject.match(/`[^`]+`/g) ?? [];
  return spans.some((span) => span.slice(1, -1).replace(/\(.*/, '') === change.symbol);
}
