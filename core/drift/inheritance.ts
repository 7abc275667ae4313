// A member that left a type's body, or entered it, may belong to the type at both revisions.
import { posix } from 'node:path';
import { groupBy } from '../base/lists';
import { qualifiedName } from '../code/symbols';
import type { CodeSymbol } from '../code/types';
import { codeOf, type Pair } from './pairing';
import type { Snapshot, Sources } from './sources';
import { wordsOf } from './words';

/** How many times unchanged files are read in search of a base type. */
const ROUNDS = 3;

/** The types of one revision, and the members that each has. */
class TypeHierarchy {
  private readonly byName: Map<string, CodeSymbol[]>;
  private readonly byParent: Map<string | null, CodeSymbol[]>;

  constructor(private readonly side: Snapshot) {
    const all = side.files.flatMap(({ symbols, hidden }) => [...symbols, ...hidden]);
    this.byName = groupBy(all, qualifiedName);
    this.byParent = groupBy(all, ({ parent }) => parent);
  }

  /** The type that a member would be in, then its ancestors, nearest first. */
  private lineOf({ parent, file }: CodeSymbol): CodeSymbol[] {
    const owners = this.byName.get(parent ?? '') ?? [];
    const line = new Set([owners.find((owner) => owner.file === file) ?? owners[0] ?? []].flat());
    for (const type of line) {
      for (const base of this.basesOf(type).flatMap((name) => this.byName.get(name) ?? [])) line.add(base);
    }
    return [...line];
  }

  private membersOf(type: CodeSymbol): CodeSymbol[] {
    return this.byParent.get(qualifiedName(type)) ?? [];
  }

  /** The names in a type's head that are no type arguments, and the types that a Go struct embeds. */
  private basesOf(type: CodeSymbol): string[] {
    const head = wordsOf(type.signature.replace(/<[^<>]*>|\[[^[\]]*\]|\{[^{}]*\}/g, ''));
    const isEmbedded = ({ language, signature }: CodeSymbol): boolean => language === 'go' && !signature.includes(' ');
    const embedded = this.membersOf(type).filter(isEmbedded);
    return [...head, ...embedded.map(({ name }) => name)].filter((name) => /^_?\p{Lu}/u.test(name));
  }

  inherited(member: CodeSymbol): CodeSymbol | undefined {
    const members = this.lineOf(member).flatMap((type) => (type.name === member.parent ? [] : this.membersOf(type)));
    return members.find(({ name }) => name === member.name);
  }

  /** Whether a method of its type sets it, which declares it in Python and JavaScript. */
  assigns(member: CodeSymbol): boolean {
    const [owner] = this.lineOf(member);
    if (!owner || member.kind !== 'property' || !['python', 'javascript'].includes(member.language)) return false;
    const assigned = codeOf(owner, this.side).matchAll(/\b(?:self|this)\.([\w$]+)(?::[^=\n]+)? *=(?!=)/g);
    return [...assigned].some(([, name]) => name === member.name);
  }

  /** The files that may declare the ancestors that are not known yet. */
  leads(member: CodeSymbol, byStem: Map<string, string[]>): string[] {
    return this.lineOf(member).flatMap((type) => {
      const unknown = this.basesOf(type).filter((name) => !this.byName.has(name));
      const imported = unknown.length > 0 && this.side.modules.find(({ file }) => file === type.file)?.dependencies;
      return [...(imported || []), ...unknown.flatMap((name) => byStem.get(name) ?? [])];
    });
  }
}

async function hierarchyFor(members: CodeSymbol[], side: Snapshot, sources: Sources): Promise<TypeHierarchy> {
  let hierarchy = new TypeHierarchy(side);
  if (members.length === 0) return hierarchy;
  const read = new Set(side.files.map(({ file }) => file));
  const all = [...side.tree.keys()].filter((path) => sources.isSource(path));
  const byStem = groupBy(all, (path) => posix.parse(path).name);
  for (let round = 0; round < ROUNDS; round++) {
    const known = read.size;
    for (const member of members) for (const path of hierarchy.leads(member, byStem)) read.add(path);
    if (read.size === known) break;
    hierarchy = new TypeHierarchy(await sources.snapshot(side.tree, [...read]));
  }
  return hierarchy;
}

/** Drops the members that moved to a base type or only override one, unless a move changed the signature. */
export async function withInheritance(
  pairs: Pair[],
  sources: Sources,
  before: Snapshot,
  after: Snapshot,
): Promise<Pair[]> {
  const lone = (one?: CodeSymbol, other?: CodeSymbol): CodeSymbol[] => (one?.parent && !other ? [one] : []);
  const gone = new Set(pairs.flatMap((pair) => lone(pair.before, pair.after)));
  const come = new Set(pairs.flatMap((pair) => lone(pair.after, pair.before)));
  if (gone.size + come.size === 0) return pairs;
  const old = await hierarchyFor([...come], before, sources);
  const now = await hierarchyFor([...gone], after, sources);
  return pairs.flatMap((pair): Pair[] => {
    if (pair.after && come.has(pair.after)) return old.inherited(pair.after) || old.assigns(pair.after) ? [] : [pair];
    if (!pair.before || !gone.has(pair.before)) return [pair];
    const heir = now.inherited(pair.before);
    if (!heir) return now.assigns(pair.before) ? [] : [pair];
    if (heir.signatureHash === pair.before.signatureHash) return [];
    return [{ before: pair.before, after: { ...heir, parent: pair.before.parent }, isReshaped: true }];
  });
}
