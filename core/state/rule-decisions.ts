// Standing decisions on rules. Each has a file of its own, so that two reviewers' branches merge.
import { z } from 'zod';
import { Folder } from '../files/folder';
import { refuseConflict } from '../model/conflict-markers';
import { UserError } from '../model/errors';
import { fingerprint } from '../model/hash';
import type { TargetStore } from './target-store';

const ruleDecisionFile = z.strictObject({
  version: z.literal(1),
  rule: z.string(),
  folder: z.string().optional(),
  state: z.enum(['accepted', 'rejected']),
});

export type RuleDecision = Omit<z.output<typeof ruleDecisionFile>, 'version'>;
export type RuleScope = Omit<RuleDecision, 'state'>;
/** What stands for each rule on one page. */
export type DecidedRules = Readonly<Record<string, RuleDecision['state'] | undefined>>;

/** Undefined for the whole site. */
export function cleanFolder(folder: string | undefined): string | undefined {
  const parts = folder?.split('/').filter((part) => part !== '' && part !== '.');
  return parts?.join('/') || undefined;
}

export const isInFolder = (path: string, folder: string | undefined): boolean =>
  folder === undefined || path.startsWith(`${folder}/`);

function parseRuleDecision(text: string, file: string): RuleDecision {
  refuseConflict(text, file, 'Two people decided this rule differently. Keep one side.');
  try {
    const { rule, folder, state } = ruleDecisionFile.parse(JSON.parse(text.replace(/^\uFEFF/, '')));
    return { rule, folder, state };
  } catch {
    throw new UserError(
      `${file} is damaged, or from a newer Galley. Restore it from git, or delete it to withdraw it.`,
    );
  }
}

export class RuleDecisions {
  /** The widest first. */
  all: readonly RuleDecision[] = [];
  private readonly folder: string;

  constructor(
    private readonly target: TargetStore,
    stateFolder: string,
  ) {
    this.folder = `${stateFolder}/rules`;
    this.read();
  }

  isFile(path: string): boolean {
    return path.startsWith(`${this.folder}/`) && path.endsWith('.json');
  }

  files(): string[] {
    const listed = [...new Folder(this.target.root).walk(this.folder), ...this.target.journal.paths];
    return [...new Set(listed)].filter((path) => this.isFile(path) && this.target.has(path));
  }

  read(): void {
    this.use(this.files().map((file) => parseRuleDecision(this.target.text(file) ?? '', file)));
  }

  stateOf({ rule, folder }: RuleScope): RuleDecision['state'] | undefined {
    return this.all.find((other) => other.rule === rule && other.folder === folder)?.state;
  }

  on(pageId: string): DecidedRules {
    const covering = this.all.filter(({ folder }) => isInFolder(pageId, folder));
    return Object.fromEntries(covering.map(({ rule, state }) => [rule, state]));
  }

  /** Withdraws the decision when there is no `state`. */
  write({ rule, folder }: RuleScope, state: RuleDecision['state'] | undefined): void {
    const file = `${this.folder}/${encodeURIComponent(rule)}${folder ? `.${fingerprint(folder)}` : ''}.json`;
    if (state) this.target.write(file, `${JSON.stringify({ version: 1, rule, folder, state }, null, 2)}\n`, true);
    else this.target.remove(file);
    const others = this.all.filter((other) => other.rule !== rule || other.folder !== folder);
    this.use(state ? [...others, { rule, folder, state }] : others);
  }

  private use(decisions: RuleDecision[]): void {
    this.all = decisions.sort(
      (a, b) => (a.folder?.length ?? 0) - (b.folder?.length ?? 0) || a.rule.localeCompare(b.rule),
    );
  }
}
