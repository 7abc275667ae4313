// Holds one page against the difference in the API since it was last true.
import { posix } from 'node:path';
import { groupBy } from '../base/lists';
import type { CodeSymbol } from '../code/types';
import { subjectOf } from './difference';
import type { GonePath } from './gone-paths';
import { names, referencesTo, spokenName, type Namesakes, type Reference } from './mentions';
import type { Page, Section } from './page';
import { factsOf, PageAlerts, versionOf, type Repair } from './page-alerts';
import type { PathMention } from './paths';
import type { Scope } from './scope';
import { judgeSignature } from './signatures';
import type { ApiChange, ApiDifference } from './types';

export interface PageComparison {
  page: Page;
  /** The page's folder, from the top of the code. */
  home: string;
  paths: PathMention[];
  scope: Scope;
  difference: ApiDifference;
}

export interface AlertContext {
  namesakes: Namesakes;
  fateOf(mention: PathMention): GonePath | undefined;
  /** Whether it falls to this page to tell of a new symbol that no page mentions. */
  mustMention(page: string, change: ApiChange): boolean;
}

/** The section of a page that covers each code file, where one does. */
export function coverageOf(found: PageComparison, namesakes: Namesakes): (file: string) => Section | undefined {
  const { page, paths, scope, difference } = found;
  const sections = new Map<string, Section>();
  for (const symbol of difference.known) {
    if (sections.has(symbol.file) || !page.mentions.has(symbol.name)) continue;
    const reference = referencesTo(symbol, page, namesakes).find(({ isCertain }) => isCertain);
    if (reference) sections.set(symbol.file, reference.span.section);
  }
  for (const { candidates, span } of paths) {
    for (const path of candidates) if (!sections.has(path)) sections.set(path, span.section);
  }
  return (file) => {
    let section: Section | undefined;
    for (let path = file; !section && path !== '.'; path = posix.dirname(path)) section = sections.get(path);
    if (!isInScope(found, file)) return undefined;
    return scope.covers ? (section ?? page.sections[0]) : section;
  };
}

function renames(change: ApiChange, { name }: CodeSymbol, page: Page, references: Reference[]): Repair[] {
  const lineOf = ({ start }: { start: number }): number => page.lines.positionAt(start).line;
  // "`old` is now `new`" is about the rename.
  const knowing = new Set(page.mentions.get(name)?.map(lineOf));
  const isSafe = (reference: Reference): boolean =>
    !!change.isExact && reference.isCertain && !knowing.has(lineOf(reference));
  return [...groupBy(references, isSafe)].map(([safe, own]) => ({
    rule: 'drift-rename',
    risk: safe ? 'safe' : 'review',
    edits: own.map(({ start, end }) => ({ start, end, text: name })),
  }));
}

/** Raises an alert on each section that a change made stale. Gives those that name it, but not what changed. */
function raiseDescribed(raised: PageAlerts, page: Page, change: ApiChange, references: Reference[]): Section[] {
  const { before, after, kind } = change;
  return [...groupBy(references, ({ span }) => span.section)].flatMap(([section, own]) => {
    const raise = (repairs: Repair[], at = own[0]?.start): void =>
      raised.raise(factsOf(change, 'HIGH'), versionOf(change), section, at, repairs);
    if (!after && own.every(({ hasRival }) => hasRival)) return section;
    if (!before || !after) raise([]);
    else if (kind === 'renamed') raise(renames(change, after, page, own));
    else {
      const { state, edits, at } = judgeSignature({ before, after, overloads: change.overloads }, page, section, own);
      if (state === 'silent') return section;
      if (state === 'stale') raise([{ rule: 'drift-signature', risk: 'review', edits }], edits[0]?.start ?? at);
    }
    return [];
  });
}

/** Sample programs export names such as `store` and `App`, which only the pages beside them mean. */
function isInScope({ scope, home }: PageComparison, file: string): boolean {
  const sample = /^(.*\/)?(examples?|samples?|demos?|bench(marks?)?)\//i.exec(file)?.[0];
  const isToolConfig = /\.config(\.\w+)*\.[cm]?[jt]s$/.test(file);
  return scope.covers?.(file) ?? (!isToolConfig && (!sample || `${home}/`.startsWith(sample)));
}

function raisePaths(raised: PageAlerts, { paths, home }: PageComparison, { fateOf }: AlertContext): void {
  const gone = paths.flatMap((mention) => {
    const fate = fateOf(mention);
    return fate ? { ...mention, fate } : [];
  });
  for (const own of groupBy(gone, ({ span, fate }) => `${span.section.key} ${fate.path}`).values()) {
    const [first] = own;
    if (!first) continue;
    const { path, didExist, commit, movedTo } = first.fate;
    const fate = movedTo ? `was moved to \`${movedTo}\`` : didExist ? 'no longer exists' : 'does not exist';
    const edits = own.flatMap(({ start, end, span, candidates }) => {
      if (!movedTo) return [];
      const isFromPage = span.kind === 'link' || candidates[0] !== path;
      return { start, end, text: isFromPage ? posix.relative(`/${home}`, `/${movedTo}`) : movedTo };
    });
    raised.raise(
      { level: didExist ? 'HIGH' : 'LOW', kind: 'path', symbol: path, message: `\`${path}\` ${fate}.`, commit },
      `path ${path} ${movedTo}`,
      first.span.section,
      first.start,
      [{ rule: 'drift-path', risk: 'review', edits }],
    );
  }
}

export function examine(found: PageComparison, context: AlertContext): PageAlerts {
  const { page, difference } = found;
  const raised = new PageAlerts(page);
  const sectionFor = coverageOf(found, context.namesakes);
  const untold: { section?: Section; change: ApiChange }[] = [];
  for (const change of difference.changes) {
    const { before, after, kind } = change;
    const { file } = subjectOf(change);
    if (!isInScope(found, file) && !isInScope(found, change.diff.file)) continue;
    const references = before ? referencesTo(before, page, context.namesakes) : [];
    const hasCaughtUp = after && (kind === 'added' || kind === 'renamed') && names(page, spokenName(after));
    if (context.mustMention(page.file, change)) {
      const message = `\`${change.symbol}\` is new in ${file}, and no page mentions it.`;
      const section = sectionFor(file) ?? page.sections[0];
      raised.raise({ ...factsOf(change, 'CRITICAL'), message }, versionOf(change), section);
    } else if (references.length > 0) {
      untold.push(...raiseDescribed(raised, page, change, references).map((section) => ({ section, change })));
    } else if (!hasCaughtUp) untold.push({ section: sectionFor(file), change });
  }
  raisePaths(raised, found, context);
  const alerted = new Set(raised.alerts.map(({ range }) => range.start));
  for (const [section, own] of groupBy(untold, ({ section }) => section)) {
    const first = own[0]?.change;
    if (!first || alerted.has(section.start)) continue;
    const more = own.length > 1 ? ` It is one of ${own.length} changes.` : '';
    const message = `Code that this section covers changed: ${first.summary}${more}`;
    raised.raise({ ...factsOf(first, 'LOW'), message }, own.map(({ change }) => versionOf(change)).join(), section);
  }
  return raised;
}
