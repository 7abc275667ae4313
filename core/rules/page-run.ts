import { addTo } from '../base/lists';
import { firstEndingAfter } from '../markdown/document';
import type { Element } from '../markdown/elements';
import { yamlString } from '../markdown/frontmatter';
import type { Change, Edit, Range } from '../model/change';
import { placeOfRange, sourceFinding, type Finding, type Severity } from '../model/finding';
import { LineIndex, nextLineStart } from '../model/lines';
import type { UnknownComponentUse } from '../model/proposal';
import { tidyBlankLines } from './blank-lines';
import { ChangeList, type Draft } from './change-list';
import { insertion } from './layout';
import { oneLineBlocks } from './markdown/cell-comments';
import { HELPER_RULE, importStatement, type Page, type PageSetting, type Rule } from './page';

/** Runs rules over a page, and gathers what they propose. */
export class PageRun {
  readonly page: Page;
  readonly findings: Finding[] = [];
  readonly unknownComponents: UnknownComponentUse[] = [];
  private readonly changes: ChangeList;
  private readonly claimed = new Set<Element>();
  private readonly entryEdits = new Map<string, Edit>();
  private readonly entryAdders: Draft[] = [];
  private readonly imports = new Map<string, Draft[]>();
  private readonly proposedImports = new Map<string, Draft>();
  private oneLineBlocks: Range[] | undefined;
  private lines: LineIndex | undefined;

  constructor(private readonly setting: PageSetting) {
    const { path, ...rest } = setting;
    const { text } = setting.document;
    this.changes = new ChangeList(text);
    // With a spread first, each page would have a shape of its own, which slows every rule on Node 20.
    this.page = {
      path,
      ...rest,
      text,
      run: (rules, context) => this.run(rules, context),
      propose: (change) => this.propose({ rule: HELPER_RULE.id, ...change }),
      flag: (range, message, severity) => this.flag(HELPER_RULE.id, range, message, severity),
      isTaken: (offset) => this.changes.isTaken(offset),
      elements: () => this.unclaimed(),
      claim: (...elements) => elements.forEach((element) => this.claimed.add(element)),
      addEntry: (key, value) => this.addEntry(key, value),
      needImport: (wanted, user) => {
        const statement = importStatement(wanted);
        if (user) addTo(this.imports, statement, user);
      },
      proposeImport: (wanted) => this.proposeImport(importStatement(wanted)),
      noteUnknown: ({ name, open }) =>
        this.unknownComponents.push({ name, props: open.attributes.map((item) => item.name).filter(Boolean) }),
    };
  }

  private run<Context>(rules: readonly Rule<Context>[], context: Context): void {
    const { propose, flag } = this.page;
    for (const rule of rules) {
      this.page.propose = (change) => this.propose({ rule: rule.id, ...change });
      this.page.flag = (range, message, severity) => this.flag(rule.id, range, message, severity);
      rule.apply(this.page, context);
    }
    // A rule may run others in its course.
    Object.assign(this.page, { propose, flag });
  }

  finish(): Change[] {
    const { document } = this.setting;
    tidyBlankLines(document, this.changes, HELPER_RULE.id);
    const helper = (at: number, summary: string, text: string, users: Draft[]): Draft[] => {
      const edits = [insertion(at, text)];
      const follows = { users, when: 'any' as const };
      const added = users.length > 0 && this.changes.add({ rule: HELPER_RULE.id, summary, edits, follows });
      return added ? [added] : [];
    };
    const needBlock = document.frontmatter ? [] : this.entryAdders;
    return this.changes.finish([
      ...helper(document.bodyStart, 'Open the frontmatter', '---\n', needBlock),
      ...this.entryAdders,
      ...helper(document.bodyStart, 'Close the frontmatter', '---\n\n', needBlock),
      ...this.proposedImports.values(),
      ...[...this.imports]
        .filter(([statement]) => !this.proposedImports.has(statement))
        .flatMap(([statement, users]) => helper(this.importOffset, `Add ${statement}`, `${statement}\n\n`, users)),
    ]);
  }

  private propose(draft: Draft): Draft | undefined {
    const addsEntry = [...this.entryEdits.values()].some((edit) => draft.edits.includes(edit));
    const edits = draft.edits.map((each) => this.withLineSafeComments(each));
    const added = this.changes.add({ ...draft, edits }, { keepApart: addsEntry });
    if (added && addsEntry) this.entryAdders.push(added);
    return added;
  }

  /** Does for the comments that rules write what the cell-comment rule does for those already there. */
  private withLineSafeComments(edit: Edit): Edit {
    if (!edit.text.includes('*/}')) return edit;
    this.oneLineBlocks ??= oneLineBlocks(this.setting);
    const block = this.oneLineBlocks[firstEndingAfter(this.oneLineBlocks, edit.start, (range) => range)];
    return block && block.start <= edit.start ? { ...edit, text: edit.text.replaceAll('*/}', "*/ ''}") } : edit;
  }

  /** After the frontmatter, and the blank line that follows it. */
  private get importOffset(): number {
    const { text, bodyStart, frontmatter } = this.setting.document;
    const next = nextLineStart(text, bodyStart);
    return frontmatter && text.slice(bodyStart, next).trim() === '' ? next : bodyStart;
  }

  private proposeImport(statement: string): Draft | undefined {
    const edits = [insertion(this.importOffset, `${statement}\n\n`)];
    const change = this.proposedImports.get(statement) ?? this.page.propose({ summary: `Add ${statement}`, edits });
    if (change) this.proposedImports.set(statement, change);
    return change;
  }

  private flag(rule: string, range: Range, message: string, severity: Severity = 'warning'): void {
    this.lines ??= new LineIndex(this.setting.document.text);
    this.findings.push(sourceFinding(placeOfRange(this.setting.path, this.lines, range), rule, severity, message));
  }

  private *unclaimed(): Generator<Element> {
    for (const element of this.setting.document.elements) {
      if (!this.claimed.has(element) && !this.changes.isTaken(element.start)) yield element;
    }
  }

  private addEntry(key: string, value: string | boolean): Edit[] {
    const { frontmatter, bodyStart } = this.setting.document;
    const isFlowMap = frontmatter?.entries.length === 0 && Object.keys(frontmatter.data).length > 0;
    if (this.entryEdits.has(key) || isFlowMap || (frontmatter && Object.hasOwn(frontmatter.data, key))) return [];
    const at = frontmatter?.body.end ?? bodyStart;
    const name = /^[\w-]+$/.test(key) ? key : JSON.stringify(key);
    const edit = { start: at, end: at, text: `${name}: ${typeof value === 'string' ? yamlString(value) : value}\n` };
    this.entryEdits.set(key, edit);
    return [edit];
  }
}
