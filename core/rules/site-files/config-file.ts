import { posix } from 'node:path';
import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { counter } from '../../base/lists';
import type { Change, Risk } from '../../model/change';
import { conflictLine } from '../../model/conflict-markers';
import type { Severity } from '../../model/finding';
import { fingerprint } from '../../model/hash';
import { LineIndex } from '../../model/lines';
import type { Proposal } from '../../model/proposal';
import { unchangedProposal } from '../proposal';

/** What a change is, less its edits. Its id comes from `key`, so that it outlives changes to the rest of the site. */
export interface Intent {
  rule: string;
  key: string;
  summary: string;
  risk?: Risk;
  /** Set on text that the file cannot be valid without, which is therefore not decided. */
  always?: boolean;
}

/** A part of a JSON file. */
export interface JsonPart {
  file: ConfigFile;
  node: Node;
}

/** A file of the target, and the additions that are proposed to it. */
export class ConfigFile {
  readonly proposal: Proposal;
  readonly text: string;
  readonly eol: string;
  private readonly countId = counter();
  private tree?: Node;

  constructor(
    readonly path: string,
    existing: string | undefined,
  ) {
    this.text = existing ?? '';
    this.eol = this.text.includes('\r\n') ? '\r\n' : '\n';
    this.proposal = unchangedProposal('config', path, path, this.text);
  }

  get isBlank(): boolean {
    return this.text.trim() === '';
  }

  /** Insertions at one offset appear in the order in which they are made. */
  insert(offset: number, text: string, { rule, key, summary, risk = 'safe', always }: Intent): void {
    const name = `${rule}\n${key}`;
    const count = this.countId(name);
    const id = `${fingerprint(name)}-${fingerprint(`${this.path}\n${count}`)}`;
    const edits = [{ start: offset, end: offset, text: text.replaceAll('\n', this.eol) }];
    const change: Change = { id, stage: 'migration', rule, summary, risk, edits };
    this.proposal.changes.push(always ? { ...change, follows: { changeIds: [], when: 'all' } } : change);
  }

  report(rule: string, severity: Severity, message: string, offset = 0): void {
    const place = { file: this.path, ...new LineIndex(this.text).positionAt(offset) };
    this.proposal.findings.push({ ...place, side: 'output', rule, severity, message });
  }

  fail(cause: string, offset = 0): undefined {
    const message = `${this.path} ${cause}, so nothing is added to it. Mend it and run again.`;
    if (!this.proposal.failed) this.report('site-config', 'error', message, offset);
    this.proposal.failed = true;
    return undefined;
  }

  /** The top of the file's JSON. A file that is not valid is marked as failed. */
  root(): JsonPart | undefined {
    if (!this.tree && !this.proposal.failed) {
      const marker = conflictLine(this.text);
      if (marker) return this.fail('holds git conflict markers', new LineIndex(this.text).offsetAt(marker));
      const errors: ParseError[] = [];
      const tree = parseTree(this.text.replace(/^\uFEFF/, ' '), errors, { disallowComments: true });
      if (errors[0]) return this.fail(`is not valid JSON (${printParseErrorCode(errors[0].error)})`, errors[0].offset);
      this.tree = tree;
    }
    return this.tree && { file: this, node: this.tree };
  }
}

/** The target's config files, each opened once. */
export class ConfigFiles {
  private readonly opened = new Map<string, ConfigFile>();

  constructor(private readonly existing: (targetPath: string) => string | undefined) {}

  open(path: string): ConfigFile {
    const file = this.opened.get(path) ?? new ConfigFile(path, this.existing(path));
    this.opened.set(path, file);
    return file;
  }

  /** The file that a `{"$ref": …}` names, where it lies in the target. */
  referredFile({ file, node }: JsonPart): ConfigFile | undefined {
    const reference: unknown = propertyOf(node, '$ref')?.value;
    if (typeof reference !== 'string') return undefined;
    const path = posix.join(posix.dirname(file.path), reference);
    return /^(\.\.\/|\/)|[\\:]/.test(path) || !path.endsWith('.json') ? undefined : this.open(path);
  }

  /** Follows references to the JSON that they stand for. One that leads nowhere is reported. */
  resolve(part: JsonPart): JsonPart | undefined {
    const seen = new Set<ConfigFile>();
    let at: JsonPart | undefined = part;
    while (at && propertyOf(at.node, '$ref')) {
      const next = this.referredFile(at);
      if (!next || next.isBlank || seen.has(next)) {
        const message = 'This `$ref` leads to no JSON file in the site, so nothing is added there.';
        const { findings } = at.file.proposal;
        if (!findings.some((each) => each.message === message))
          at.file.report('site-config', 'error', message, at.node.offset);
        return undefined;
      }
      seen.add(next);
      at = next.root();
    }
    return at;
  }

  /** A property's value, with references followed. */
  property({ file, node }: JsonPart, name: string): JsonPart | undefined {
    const value = propertyOf(node, name);
    return value && this.resolve({ file, node: value });
  }

  /** A list's items, with references followed. */
  items({ file, node }: JsonPart): JsonPart[] {
    if (node.type !== 'array') return [];
    return (node.children ?? []).flatMap((item) => this.resolve({ file, node: item }) ?? []);
  }

  proposals(): Proposal[] {
    const all = [...this.opened.values()].map((file) => file.proposal);
    return all.filter(({ source, changes, findings }) => source.trim() !== '' || changes.length + findings.length > 0);
  }
}

export function propertyOf(node: Node, name: string): Node | undefined {
  if (node.type !== 'object') return undefined;
  return node.children?.findLast((property) => property.children?.[0]?.value === name)?.children?.[1];
}
