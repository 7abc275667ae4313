import { addTo } from '../base/lists';
import type { Finding } from '../model/finding';
import { MARKDOWN_FILE } from '../rules/site/files';
import type { Level } from '../settings/schema';
import { withoutKnown, type Baseline } from './baseline';
import { CHECKS } from './checks';
import { readFacts, UNREADABLE } from './facts';
import { toFindings, type Keyed, type RuleProblem } from './findings';
import { SecretMask } from './mask';
import { linkSite, type FactsCache } from './site';
import type { Check, FileFacts, Site, SiteFiles, SiteModel } from './types';

export interface CheckerOptions {
  /** By check id. */
  levels?: Readonly<Record<string, Level>>;
  baseline?: Baseline;
}

const isMarkdown = (path: string): boolean => MARKDOWN_FILE.test(path);

/** Runs the checks on one site. A page is parsed again only when its text changes. */
export class Checker {
  private readonly checks: readonly Check[];
  private readonly defaults = new Map(CHECKS.map(({ id, severity }) => [id, severity]));
  private readonly cache: FactsCache = new Map();
  /** Texts that stand in for files. */
  private readonly drafts = new Map<string, string>();
  private readonly files: SiteFiles;
  private model: SiteModel;
  private linked?: Site;

  constructor(
    saved: SiteFiles,
    private readonly openModel: (files: SiteFiles) => SiteModel,
    private readonly options: CheckerOptions = {},
  ) {
    this.checks = CHECKS.filter(({ id, findsSecrets }) => findsSecrets || options.levels?.[id] !== 'off');
    this.files = {
      list: () => saved.list(),
      read: (path) => this.drafts.get(path) ?? saved.read(path),
      leftOut: saved.leftOut?.bind(saved),
      isSnippet: saved.isSnippet?.bind(saved),
      anchorsOf: (path) => (this.drafts.has(path) ? undefined : saved.anchorsOf?.(path)),
    };
    this.model = openModel(this.files);
  }

  get site(): Site {
    return (this.linked ??= linkSite(this.model, this.checks, this.cache));
  }

  /** Call it with a path when that file's text has changed, and with none when files have come or gone. */
  changed(path?: string): void {
    if (path === undefined || !isMarkdown(path)) this.model = this.openModel(this.files);
    this.linked = undefined;
  }

  /** From now on the checks read this text for the file. With none, they read the file again. */
  setDraft(path: string, text: string | undefined): void {
    if (text === undefined) this.drafts.delete(path);
    else this.drafts.set(path, text);
    this.changed(path);
  }

  /** The findings of a text, as if it were the file at this path. Naming a snippet's users reads every page. */
  checkText(path: string, text: string, { namesUsers = true } = {}): Finding[] {
    const before = this.drafts.get(path);
    this.setDraft(path, text);
    try {
      const problems = isMarkdown(path) ? this.problemsOf(path) : this.siteProblems().get(path);
      return this.newOf(path, problems ?? [], namesUsers);
    } finally {
      this.setDraft(path, before);
    }
  }

  /** The part of checking a text that parses it. Another thread's checker can `learn` the result. */
  readFacts(path: string, text: string): FileFacts {
    return readFacts({ path, text, kind: this.model.kindOf(path) }, this.model.platform, this.checks);
  }

  learn(text: string, facts: FileFacts): void {
    this.cache.set(facts.path, { text, facts });
  }

  forget(path: string): void {
    this.cache.delete(path);
  }

  /** What the configuration gets wrong: navigation, redirects, and pages that it leaves out. */
  checkSiteFiles(): Finding[] {
    return [...this.siteProblems()].flatMap(([path, problems]) => this.newOf(path, problems));
  }

  checkAll(): Finding[] {
    return this.allProblems().flatMap(([path, problems]) => this.newOf(path, problems));
  }

  /** A baseline that excuses every present finding. */
  baseline(): Baseline {
    const keysOf = (path: string, problems: RuleProblem[]): string[] =>
      this.keyed(path, problems).map(({ key }) => key());
    const entries = this.allProblems().map(([path, problems]) => [path, keysOf(path, problems)] as const);
    return new Map(entries.filter(([, keys]) => keys.length > 0));
  }

  /** A file's text with its secrets masked, to quote from. Undefined for one that could not be searched for them. */
  quotableText(path: string): string | undefined {
    const text = this.site.textOf(path);
    if (text === undefined || (isMarkdown(path) && this.site.factsOf(path)?.isUnreadable)) return undefined;
    return this.maskOf(path, text).apply(text);
  }

  private allProblems(): [string, RuleProblem[]][] {
    const all = this.siteProblems();
    for (const path of this.site.documents()) all.set(path, [...this.problemsOf(path), ...(all.get(path) ?? [])]);
    for (const [path, refusal] of this.files.leftOut?.() ?? []) {
      all.set(path, [{ rule: UNREADABLE, start: 0, end: 0, message: `${refusal} What it holds is not checked.` }]);
    }
    return [...all].sort(([a], [b]) => (a < b ? -1 : 1));
  }

  private problemsOf(path: string): RuleProblem[] {
    const facts = this.site.factsOf(path);
    if (!facts) return [];
    const problems = [...facts.problems];
    for (const check of this.checks) {
      check.runInSite?.(facts, this.site, (problem) => problems.push({ rule: check.id, ...problem }));
    }
    return problems;
  }

  private siteProblems(): Map<string, RuleProblem[]> {
    const byPath = new Map<string, RuleProblem[]>();
    for (const check of this.checks) {
      check.runOnSite?.(this.site, (path, problem) => addTo(byPath, path, { rule: check.id, ...problem }));
    }
    return byPath;
  }

  private newOf(path: string, problems: RuleProblem[], namesUsers = true): Finding[] {
    const fresh = withoutKnown(this.keyed(path, problems), this.options.baseline?.get(path), ({ key }) => key());
    const isSnippet = namesUsers && fresh.length > 0 && isMarkdown(path) && this.site.kindOf(path) === 'snippet';
    return fresh.map(({ finding }) => (isSnippet ? { ...finding, usedBy: this.site.usedBy(path) } : finding));
  }

  private keyed(path: string, problems: RuleProblem[]): Keyed[] {
    if (problems.length === 0) return [];
    const text = this.site.textOf(path) ?? '';
    return toFindings(problems, {
      path,
      text,
      silenced: (isMarkdown(path) && this.site.factsOf(path)?.silenced) || [],
      mask: this.maskOf(path, text),
      levelOf: ({ rule, severity }) => this.options.levels?.[rule] ?? severity ?? this.defaults.get(rule) ?? 'error',
    });
  }

  private maskOf(path: string, text: string): SecretMask {
    const finders = this.checks.filter(({ findsSecrets }) => findsSecrets);
    const facts = isMarkdown(path)
      ? this.site.factsOf(path)
      : readFacts({ path, text, kind: 'snippet' }, this.site.platform, finders);
    return new SecretMask(text, facts?.secrets ?? []);
  }
}
