import type { Node } from 'jsonc-parser';
import { groupBy } from '../../../../base/lists';
import { propertyOf, type ConfigFiles, type JsonPart } from '../../../../rules/site-files/config-file';
import { append, insertBeside, type Addition } from '../../../../rules/site-files/json-edits';
import { DIVISIONS } from '../../divisions';
import { languageOf } from './languages';
import {
  languageContent,
  navigationOf,
  stemsOf,
  tabContent,
  tabsOf,
  type Entry,
  type Group,
  type Section,
} from './navigation';

/** Each kind of list in a navigation, and the key that names its members. */
const LISTS = { ...DIVISIONS, groups: 'group', pages: 'group' } as const;
type ListKind = keyof typeof LISTS;
const LIST_KINDS = Object.keys(LISTS) as ListKind[];

/** An item of a `pages` or `groups` list. */
interface Slot extends JsonPart {
  takesPages: boolean;
  /** The group that it is in. */
  parent?: Slot;
}

const pageKey = (stem: string): string => stem.replace(/^\/|\.mdx?$/g, '').replace(/(^|\/)index$|\/$/, '');

function additionOf(value: unknown, entries: Entry[], name?: string): Addition {
  const stems = entries.flatMap(stemsOf);
  const what = stems.length === 1 ? stems[0] : `${name ? `"${name}", with ` : ''}${stems.length} pages,`;
  return { rule: 'navigation', key: name ?? stems[0] ?? '', summary: `Add ${what} to the navigation`, values: [value] };
}

/** Adds the pages that a team's navigation lacks, and changes nothing that it has. */
export class NavigationExtender {
  private readonly slots = new Map<string, Slot>();
  private readonly listed = new Set<string>();
  private readonly visited = new Set<Node>();

  constructor(
    private readonly files: ConfigFiles,
    private readonly navigation: JsonPart,
  ) {
    this.index(navigation);
  }

  add(sections: Section[]): void {
    const unplaced = sections.flatMap((section) => {
      const entries = this.place(section.entries, section.label);
      return entries.length > 0 ? [{ ...section, entries }] : [];
    });
    if (unplaced.length > 0) this.appendSections(this.navigation, unplaced, new Set());
  }

  private index(division: JsonPart, own?: Slot): void {
    if (this.visited.has(division.node)) return;
    this.visited.add(division.node);
    this.note(propertyOf(division.node, 'root'), own);
    for (const kind of LIST_KINDS) {
      const list = this.files.property(division, kind);
      if (list?.node.type !== 'array') continue;
      for (const node of list.node.children ?? []) {
        const slot =
          LISTS[kind] === 'group' ? { file: list.file, node, takesPages: kind === 'pages', parent: own } : undefined;
        const item = this.files.resolve({ file: list.file, node });
        this.note(node, slot);
        if (item?.node.type === 'object') this.index(item, slot);
      }
    }
  }

  private note(node: Node | undefined, slot: Slot | undefined): void {
    if (node?.type !== 'string') return;
    const key = pageKey(String(node.value));
    this.listed.add(key);
    if (slot && !this.slots.has(key)) this.slots.set(key, slot);
  }

  /** Where an entry of the old site stands in the team's navigation. */
  private slotOf(entry: Entry): Slot | undefined {
    if (typeof entry === 'string') return this.slots.get(pageKey(entry));
    for (const child of entry.pages) {
      const slot = this.slotOf(child);
      if (slot) return slot.parent ?? slot;
    }
    return entry.root ? this.slotOf(entry.root) : undefined;
  }

  /** Puts new entries beside their neighbours. Gives back those that have none. */
  private place(entries: Entry[], label: string): Entry[] {
    const slots = entries.map((entry) => this.slotOf(entry));
    const first = slots.find(Boolean);
    let previous: Slot | undefined;
    const unplaced: Entry[] = [];
    entries.forEach((entry, position) => {
      const own = slots[position];
      const fresh = own && typeof entry !== 'string' ? this.placeInside(entry) : this.unlisted(entry);
      previous = own ?? previous;
      const neighbour = previous ?? first;
      if (!neighbour) return void unplaced.push(...fresh);
      for (const each of fresh) this.insert(each, neighbour, previous ? 'after' : 'before', label);
    });
    return unplaced;
  }

  private placeInside({ group, root, pages }: Group): Entry[] {
    const isRootNew = root !== undefined && !this.listed.has(pageKey(root));
    const left = this.place(isRootNew ? [root, ...pages] : pages, group);
    return left.length > 0 ? [{ group, pages: left }] : [];
  }

  private insert(entry: Entry, neighbour: Slot, side: 'before' | 'after', label: string): void {
    const isPage = typeof entry === 'string';
    const addition = additionOf(entry, [entry], isPage ? undefined : entry.group);
    if (neighbour.takesPages || !isPage) return insertBeside(neighbour, side, addition);
    // A list of groups takes no page, so the page gets a group of its own.
    insertBeside(neighbour, side, { ...addition, values: [{ group: label, pages: [entry] }] });
  }

  /** The part of an entry that the navigation lacks, which counts as listed from now on. */
  private unlisted(entry: Entry): Entry[] {
    if (typeof entry === 'string') {
      if (this.listed.has(pageKey(entry))) return [];
      this.listed.add(pageKey(entry));
      return [entry];
    }
    const roots = entry.root ? this.unlisted(entry.root) : [];
    const pages = entry.pages.flatMap((child) => this.unlisted(child));
    return pages.length > 0 ? [{ ...entry, root: roots.length > 0 ? entry.root : undefined, pages }] : roots;
  }

  private listOf(division: JsonPart): { kind: ListKind; list: JsonPart } | undefined {
    for (const kind of LIST_KINDS) {
      const list = this.files.property(division, kind);
      if (list?.node.type === 'array') return { kind, list };
    }
    return undefined;
  }

  private appendSections(division: JsonPart, sections: Section[], ancestors: Set<Node>): void {
    const entriesOf = (members: Section[]): Entry[] => members.flatMap(({ entries }) => entries);
    const found = this.listOf(division);
    if (!found) {
      const [name, value] = Object.entries(navigationOf(sections))[0] ?? [];
      return append(division, [{ ...additionOf(value, entriesOf(sections)), name }]);
    }
    const { kind, list } = found;
    if (LISTS[kind] === 'group') return append(list, groupsOf(sections, kind));

    const members = this.files.items(list).filter((item) => this.listOf(item) && !ancestors.has(item.node));
    const nameOf = ({ node }: JsonPart): string => String(propertyOf(node, LISTS[kind])?.value ?? '');
    const main = members.find(({ node }) => propertyOf(node, 'default')?.value === true) ?? members[0];
    const additions: Addition[] = [];
    const byMember = new Map<JsonPart, Section[]>();
    for (const [name, group] of groupBy(sections, (section) => divisionName(kind, section))) {
      const isSame = (other: string): boolean =>
        kind === 'languages' ? languageOf(other) === name : other.toLowerCase() === name.toLowerCase();
      const isDefault =
        kind === 'languages'
          ? group[0]?.isDefaultLanguage
          : kind === 'versions' && group[0]?.version?.isDefault !== false;
      const member = members.find((each) => isSame(nameOf(each))) ?? (isDefault ? main : undefined);
      const content = kind === 'languages' ? languageContent : kind === 'versions' ? tabsOf : tabContent;
      if (member) byMember.set(member, [...(byMember.get(member) ?? []), ...group]);
      else additions.push(additionOf({ [LISTS[kind]]: name, ...content(group) }, entriesOf(group), name));
    }
    for (const [member, group] of byMember) this.appendSections(member, group, new Set([...ancestors, member.node]));
    append(list, additions);
  }
}

function divisionName(kind: ListKind, { language, isDefaultLanguage, version, label }: Section): string {
  if (kind === 'languages') return language;
  if (kind === 'versions') return version?.label ?? 'Current';
  return isDefaultLanguage ? label : `${label} (${language})`;
}

function groupsOf(sections: Section[], kind: ListKind): Addition[] {
  return sections.map(({ label, version, language, isDefaultLanguage, entries }) => {
    const notes = [version?.isDefault === false && version.label, !isDefaultLanguage && language].filter(Boolean);
    const name = notes.length > 0 ? `${label} (${notes.join(', ')})` : label;
    const takesAll = kind === 'pages' || entries.every((entry) => typeof entry !== 'string');
    const fits = sections.length === 1 && notes.length === 0 && takesAll;
    return { ...additionOf(undefined, entries, name), values: fits ? entries : [{ group: name, pages: entries }] };
  });
}
