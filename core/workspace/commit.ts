import { WORKING_TREE, type FileContent, type Repository } from '../git';
import { toEditorText } from '../model/editor-text';
import { UserError } from '../model/errors';
import { placesOf, type Unit } from '../model/unit';
import type { CommitFile, CommitPlan, CommitResult } from '../model/views';
import type { Analysis } from '../run/analysis';
import { removableSources } from '../run/deleted';
import { recordsOnlyAWrite } from '../run/merged-files';
import type { Pages } from '../run/pages';
import { narrowSiteFile } from '../run/partial-site-files';
import { siteFilesOf, type Site } from '../run/site';
import type { LongWork, RecordFile } from '../run/task';
import { writePages, type WriteResult } from '../run/writer';
import { SETTINGS_FILE } from '../settings/file';
import { SLUG_MAP_FILE } from '../slug-map';
import { suggestionFile } from '../state/suggestions';

const PAGES_NAMED = 20;
const NAVIGATION = /(^|\/)(docs\.json|navigation\.json|sidebars\.\w+)$/;

type Analyses = ReadonlyMap<string, Analysis>;

interface Entry extends CommitFile {
  content: FileContent;
}

/** The decided pages, and the snippets that they import, which come as they stand. */
export function decidedIds(analyses: Analyses): Set<string> {
  const decided = [...analyses.values()].filter(
    ({ summary }) => summary.state === 'decided' && summary.kind !== 'config',
  );
  const ids = new Set(decided.filter(({ touched }) => touched).map(({ summary }) => summary.id));
  for (const id of ids) {
    for (const snippet of analyses.get(id)?.snippets ?? []) if (analyses.get(snippet)?.touched) ids.add(snippet);
  }
  return ids;
}

const recordsOf = (site: Site, pages: Analysis[]): RecordFile[] =>
  pages.flatMap((page) => site.task.records?.madeFor(site, page) ?? []);

/** Works out the files of one commit. It gives the same answer before the pages are written and after. */
class Contents {
  readonly entries = new Map<string, Entry>();
  readonly pages: Analysis[] = [];
  /** Why a file that the commit needs cannot be had. */
  blocker?: string;
  private head: ReadonlyMap<string, string> = new Map();
  private unchanged: ReadonlySet<string> = new Set();

  constructor(
    private readonly source: Pages,
    private readonly analyses: Analyses,
    private readonly repository: Repository | undefined,
  ) {}

  async gather(): Promise<this> {
    const { site } = this.source;
    this.head = (await this.repository?.headFiles()) ?? new Map();
    const chosen = [...decidedIds(this.analyses)].flatMap((id) => this.analyses.get(id) ?? []);
    const ofModels = site.suggestions.filter(({ verdict }) => verdict).map(({ id }) => suggestionFile(id));
    const stateFiles = [
      ...[...this.slugMapFiles, SETTINGS_FILE, ...site.store.files(), ...site.ruleDecisions.files()],
      ...[...ofModels, ...(site.task.records?.onDisk() ?? [])],
    ].filter((path) => site.target.has(path));
    const paths = [...chosen.map(({ summary }) => summary.targetPath), ...stateFiles];
    this.unchanged = (await this.repository?.unchangedFromHead(paths)) ?? new Set();

    for (const analysis of chosen) this.addPage(analysis);
    if (site.task.makesFiles) this.needNamedPages();
    for (const { targetPath } of removableSources(site)) this.remove(targetPath, 'page');
    await this.addSiteFiles(new Set(chosen.map(({ summary }) => summary.id)));
    const isInGit = (path: string): boolean => this.head.has(path) || this.entries.has(path);
    for (const path of stateFiles)
      if (!this.unchanged.has(path) && !recordsOnlyAWrite(site, path, isInGit)) this.add(path, 'state');
    for (const path of this.head.keys())
      if ((site.store.idOf(path) || site.ruleDecisions.isFile(path)) && !site.target.has(path))
        this.remove(path, 'state');
    for (const record of recordsOf(site, this.pages)) this.addRecord(record);
    await this.needCheckedOut();
    return this;
  }

  /** Generated navigation names every generated page. */
  private needNamedPages(): void {
    const navigation = this.pages.find(({ summary }) => NAVIGATION.test(summary.targetPath));
    const missing = [...this.analyses.values()].find(
      ({ summary: { targetPath }, absent }) => !absent && !this.head.has(targetPath) && !this.entries.has(targetPath),
    );
    if (!navigation || !missing) return;
    this.blocker ??= `${navigation.summary.targetPath} needs ${missing.summary.targetPath}, which is not decided. Decide it, or leave the navigation for a later commit.`;
  }

  /** A file that a sparse checkout hides looks deleted, or new, and the commit would drop what git holds of it. */
  private async needCheckedOut(): Promise<void> {
    const hidden = (await this.repository?.leftOut())?.find((path) => this.entries.has(path));
    if (hidden === undefined) return;
    this.blocker = `The sparse checkout leaves out ${hidden}, which this commit would replace unseen. Bring in the whole target folder with \`git sparse-checkout add\`.`;
  }

  private get slugMapFiles(): string[] {
    return this.source.site.task.movesPages ? [SLUG_MAP_FILE] : [];
  }

  private add(path: string, kind: Entry['kind'], content: FileContent = WORKING_TREE): void {
    this.entries.set(path, { path, kind, action: this.head.has(path) ? 'modify' : 'add', content });
  }

  private remove(path: string, kind: Entry['kind']): void {
    if (this.head.has(path)) this.entries.set(path, { path, kind, action: 'delete', content: null });
  }

  private addRecord({ path, text }: RecordFile): void {
    if (text === undefined) {
      this.entries.delete(path);
      this.remove(path, 'state');
    } else if (!this.entries.has(path)) this.add(path, 'state');
  }

  private addAssets(assets: Analysis['assets']): void {
    for (const { to } of assets) if (!this.head.has(to)) this.add(to, 'asset');
  }

  private need({ summary, findings }: Analysis): void {
    if (summary.state !== 'conflict' && summary.state !== 'failed') return;
    const cause = findings.find(({ severity }) => severity === 'error')?.message ?? '';
    this.blocker ??= `This commit needs ${summary.targetPath}, which cannot be written. ${cause}`;
  }

  private addPage(analysis: Analysis): void {
    const { id, kind, targetPath, written, state } = analysis.summary;
    this.addAssets(analysis.assets);
    if (state === 'kept' || (written && this.unchanged.has(targetPath))) return;
    this.need(analysis);
    if (analysis.absent && !this.head.has(targetPath)) return;
    this.pages.push(analysis);
    if (analysis.absent) this.remove(targetPath, kind);
    else this.add(targetPath, kind);
    for (const path of analysis.formerPaths) this.remove(path, kind);
    if (!written) for (const path of [this.source.site.store.fileOf(id), ...this.slugMapFiles]) this.add(path, 'state');
  }

  private async addSiteFiles(chosen: ReadonlySet<string>): Promise<void> {
    const { site } = this.source;
    const includes = (unit: Unit): boolean =>
      chosen.has(unit.sourcePath) || placesOf(unit).some((path) => this.head.has(path));
    if (!site.proposer.units.some((unit) => unit.kind === 'page' && includes(unit))) return;

    // The team's own site file may already name pages that are written and are not in this commit.
    const runsAhead = site.proposer.units.some(
      (unit) => !includes(unit) && placesOf(unit).some((path) => site.target.has(path)),
    );
    const atHead = new Map<string, Buffer>();
    const rewound = new Map<string, Buffer>();
    for (const { targetPath, source } of site.siteFiles.values()) {
      const content = await this.repository?.readAtHead(targetPath);
      if (content) atHead.set(targetPath, content);
      if (content && source !== '' && runsAhead) rewound.set(targetPath, content);
    }
    const proposer = rewound.size > 0 ? site.openProposer(rewound) : site.proposer;
    for (const [id, partial] of siteFilesOf(proposer, includes)) {
      const { targetPath } = partial;
      const page = await this.source.load(id, { proposal: site.siteFiles.get(id) ?? partial });
      const analysis = await this.source.analyse(page);
      const { output } = narrowSiteFile(page, partial).laidOut;
      const committed = atHead.get(targetPath)?.toString('utf8');
      if (committed !== undefined && !analysis.touched) continue;
      this.addAssets(partial.assets);
      if (toEditorText(output) === toEditorText(committed ?? '')) continue;
      this.need(analysis);
      this.add(targetPath, 'config', output);
      if (!analysis.summary.written && !site.target.has(targetPath)) this.add(site.store.fileOf(id), 'state');
    }
  }
}

function defaultMessage(pages: Pages, paths: string[]): string {
  const { task, proposer } = pages.site;
  if (paths.length === 0) return 'Save the state of the docs review';
  if (paths.length === 1) return task.commitSubject(paths.join(''), proposer);
  const more = paths.length > PAGES_NAMED ? [`and ${paths.length - PAGES_NAMED} more`] : [];
  const list = [...paths.slice(0, PAGES_NAMED), ...more].map((line) => `- ${line}`);
  return [task.commitSubject(`${paths.length} pages`, proposer), '', ...list].join('\n');
}

/** `analyses` must cover every page. Writes nothing. */
export async function planCommit(pages: Pages, analyses: Analyses): Promise<CommitPlan> {
  const repository = await pages.repository();
  const { author, branch, blocker } = (await repository?.describe()) ?? {};
  const contents = await new Contents(pages, analyses, repository).gather();
  const summaries = contents.pages.map(({ summary }) => summary).filter(({ kind }) => kind === 'page');
  const left = [...analyses.values()].filter(
    ({ summary }) => summary.kind === 'page' && !['decided', 'kept'].includes(summary.state),
  );
  const noRepository = `${pages.site.target.root} is not in a git repository. Write the files instead, or run \`git init\` there.`;
  const nothing = contents.entries.size === 0 ? 'There is nothing to commit. Decide a page first.' : undefined;
  return {
    isRepository: repository !== undefined,
    files: [...contents.entries.values()].map(({ path, kind, action }) => ({ path, kind, action })),
    pageIds: summaries.map(({ id }) => id),
    undecided: left.length,
    author,
    branch,
    message: defaultMessage(
      pages,
      summaries.map(({ targetPath }) => targetPath),
    ),
    errors: contents.pages.flatMap(({ findings }) => findings.filter(({ severity }) => severity === 'error')),
    blocker: repository ? (blocker ?? contents.blocker ?? nothing) : noRepository,
  };
}

/** The first half of a commit. Throws unless every page of it is now in the target. */
export async function writeForCommit(pages: Pages, analyses: Analyses, options: LongWork): Promise<WriteResult> {
  const { blocker } = await planCommit(pages, analyses);
  if (blocker) throw new UserError(blocker);
  return writePages(pages, { ...options, ids: decidedIds(analyses), followDeletions: true });
}

/** The second half, given analyses that are fresh since the first. `reviewed` are those from before it. */
export async function commitWritten(
  pages: Pages,
  analyses: Analyses,
  request: { message: string; newBranch?: string },
  reviewed: Analyses,
): Promise<CommitResult> {
  const repository = await pages.repository();
  const contents = await new Contents(pages, analyses, repository).gather();
  const behind = contents.pages.find(({ summary }) => !summary.written);
  if (behind) throw new UserError(`${behind.summary.sourcePath} changed while the commit was being made. Try again.`);
  const { target } = pages.site;
  const entries = [...contents.entries.values()].filter(
    ({ path, content }) => content !== WORKING_TREE || target.has(path),
  );
  const made = recordsOf(
    pages.site,
    contents.pages.flatMap(({ summary }) => reviewed.get(summary.id) ?? []),
  );
  const files = new Map<string, FileContent>(entries.map(({ path, content }) => [path, content]));
  for (const { path, text } of made) if (text !== undefined) files.set(path, text);
  const result = await repository?.commit({ ...request, files });
  if (!result?.ok)
    throw new UserError(
      [result?.reason ?? 'The git repository has gone.', result?.output].filter(Boolean).join('\n\n'),
    );
  for (const { path, text } of made) {
    if (text === undefined) target.remove(path);
    else target.write(path, text, true);
  }
  return { commit: result.commit, branch: result.branch, files: [...files.keys()] };
}
