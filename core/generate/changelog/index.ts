import { isAside } from '../../code/files';
import { apiDifference } from '../../drift';
import type { ApiChange } from '../../drift/types';
import { Git } from '../../git/run';
import { toEditorText } from '../../model/editor-text';
import { UserError } from '../../model/errors';
import { findingOn } from '../../model/finding';
import { counted } from '../reference/markup';
import { sinceOf } from '../since';
import type { Generator } from '../types';
import { entriesOf, NEW_CHANGELOG, withEntries } from './document';
import { entriesFor, summaryOf, tellsOf } from './entries';

const NAMES = ['CHANGELOG.md', 'Changelog.md', 'changelog.md', 'CHANGES.md'];

/** The changes that the file does not tell of yet. */
async function untold(git: Git, path: string, text: string, since: string, changes: ApiChange[]): Promise<ApiChange[]> {
  const textAt = async (commit: string): Promise<string> =>
    toEditorText((await git.ask(['cat-file', 'blob', `${commit}:./${path}`])) ?? '');
  const old = new Set(entriesOf(await textAt(since)).map((entry) => entry.text));
  // A release that has its heading and no tag yet counts too.
  const recent = entriesOf(text).filter((entry) => entry.isUnreleased || !old.has(entry.text));
  // An entry cannot be about a commit that came after the file was last edited, whatever symbol it names.
  const isCommitted = (await textAt('HEAD')).trimEnd() === text.trimEnd();
  const edited = isCommitted && (await git.ask(['rev-list', '-1', 'HEAD', '--', path]));
  const later = new Set(edited ? (await git.run(['rev-list', `${edited}..HEAD`])).split('\n') : []);
  return changes.filter((change) => {
    const [summary, isLater] = [summaryOf(change), later.has(change.commit?.id ?? '')];
    return !recent.some((entry) => entry.text.includes(summary) || (!isLater && tellsOf(entry, change)));
  });
}

export const generateChangelog: Generator<'changelog'> = async ({ folder, options, existing, signal }) => {
  const path = options.out ?? NAMES.find((name) => folder.isFile(name)) ?? 'CHANGELOG.md';
  const git = new Git(folder.root, 'read');
  const since = await sinceOf(git, options.since, path);
  if (!since)
    throw new UserError('A changelog comes from git history. Install git, and open a repository with a commit.');
  const { changes: all, errors } = await apiDifference(folder, since.commit, signal);
  const changes = all.filter(({ diff }) => !isAside(diff.file));
  const before = existing(path);
  const text = before?.trim() ? before : NEW_CHANGELOG;
  const fresh = await untold(git, path, toEditorText(text), since.commit, changes);
  const wanted = fresh.length > 0 ? withEntries(text, entriesFor(fresh)) : before;
  return {
    files: wanted === undefined ? [] : [{ path, text: wanted, cut: 'sections' }],
    findings: errors.map(({ file, message }) =>
      findingOn(file, 'changelog-incomplete', 'warning', `Changes to this file may be missing. ${message}`),
    ),
    notes: [`${counted(changes.length, 'API change')} since ${since.name}, ${fresh.length} not yet in ${path}.`],
  };
};
