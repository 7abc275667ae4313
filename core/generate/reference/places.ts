import { slug } from 'github-slugger';
import { groupBy } from '../../base/lists';
import type { CodeSymbol } from '../../code/types';
import { escapeDestination, escapeText } from '../../markdown/escape';
import { withMembers, type Api, type Entry } from './api';
import { code } from './markup';
import type { Resolve } from './prose';
import type { Site } from './site';
import type { Topic } from './topics';

export interface Page extends Topic {
  /** The file's name, with no extension. */
  name: string;
}

/** Names that a platform treats as an index, or does not publish. */
const RESERVED = ['index', 'readme', 'reference', 'license', 'changelog', 'contributing', 'contribute'];

export function namePages(topics: Topic[], site: Site): Page[] {
  const taken = new Set([...RESERVED, site.pages.split('/').at(-1)]);
  return topics.map((topic) => {
    const words = slug(topic.title.replace(/[^\p{L}\d]+/gu, ' ').trim()).slice(0, 100);
    // Docusaurus takes a leading number for a position.
    const base = /^\d|^$/.test(words) ? `api-${words}` : words;
    let name = base;
    for (let count = 2; taken.has(name); count++) name = `${base}-${count}`;
    taken.add(name);
    return { ...topic, name };
  });
}

/** A member that fits a row of its parent's table, and so needs no heading. */
export function isField({ declarations, members, symbol }: Entry): boolean {
  const { kind, description, parameters, throws, examples, returns, signature } = symbol;
  const hasMore = members.length + parameters.length + throws.length + examples.length > 0 || !!returns?.description;
  const isShort = declarations.length === 1 && signature.length <= 120 && !description.includes('\n\n');
  return ['property', 'constant', 'variable'].includes(kind) && isShort && !hasMore;
}

const withHeadings = (entry: Entry): Entry[] => [
  entry,
  ...entry.members.filter((member) => !isField(member)).flatMap(withHeadings),
];

/** Where each entry stands, and which entry a name in the code stands for. */
export class Places {
  private readonly places = new Map<Entry, { page: Page; heading: string; id: string }>();
  private readonly byName: Map<string, Entry[]>;
  private readonly imports: Map<string, Set<string>>;

  constructor(
    pages: Page[],
    linkable: Page[],
    { modules }: Api,
    private readonly site: Site,
  ) {
    for (const page of pages) this.place(page);
    const all = linkable.flatMap(({ entries }) => entries.flatMap(withMembers));
    this.byName = groupBy(all, ({ name }) => name);
    this.imports = new Map(modules.map(({ file, dependencies }) => [file, new Set(dependencies)]));
  }

  headingOf(entry: Entry): string {
    return this.places.get(entry)?.heading ?? '';
  }

  hrefOf(entry: Entry, from: Page): string {
    const { page = from, id = '' } = this.places.get(entry) ?? {};
    return `${page === from ? '' : this.site.hrefOf(page.name)}#${escapeDestination(id)}`;
  }

  /** The nearest entry of that name: a member, then one of the module, then one that is imported, then the only one. */
  find(written: string, from: CodeSymbol, { mustBeImported = false } = {}): Entry | undefined {
    const name = written.replace(/^(crate|Self|self)(::|\.)|\(.*\)$/g, '').replaceAll('::', '.');
    const isLocal = ({ symbol }: Entry): boolean => symbol.module === from.module;
    for (const scope of mustBeImported ? [] : [from.name, from.parent]) {
      const member = this.byName.get(`${scope}.${name}`)?.find(isLocal);
      if (member && member.name !== `${name}.${name}`) return member;
    }
    const all = this.byName.get(name) ?? [];
    const imported = all.filter(({ symbol }) => this.imports.get(from.file)?.has(symbol.file));
    const known = all.find(isLocal) ?? (imported.length === 1 ? imported[0] : undefined);
    // A plain word such as `path` is seldom meant as another module's function.
    const isDistinct = /[A-Z_.]|\)$/.test(written) && all.length === 1 && all[0]?.symbol.language === from.language;
    const needsImport = mustBeImported && ['typescript', 'javascript', 'python', 'go'].includes(from.language);
    return known ?? (isDistinct && !needsImport ? all[0] : undefined);
  }

  resolver(entry: Entry, page: Page): Resolve {
    return (name) => {
      const isParameter = entry.declarations.some(({ parameters }) => parameters.some((each) => each.name === name));
      const found = isParameter ? undefined : this.find(name, entry.symbol);
      const href = found && this.hrefOf(found, page);
      return href === this.hrefOf(entry, page) ? undefined : href;
    };
  }

  /** Headings are made to differ, since platforms number repeated ones in their own ways or not at all. */
  private place(page: Page): void {
    const taken = new Set(['']);
    for (const entry of page.entries.flatMap(withHeadings)) {
      const { kind, module } = entry.symbol;
      const notes = ['', ` ${kind}`, ` in ${module}`];
      let note = '';
      for (let at = 1; taken.has(this.site.idOf(entry.name + note)); at++) note = notes[at] ?? ` ${kind} ${at - 1}`;
      const id = this.site.idOf(entry.name + note);
      taken.add(id);
      this.places.set(entry, { page, id, heading: code(entry.name) + escapeText(note) });
      for (const field of entry.members.filter(isField)) this.places.set(field, { page, id, heading: '' });
    }
  }
}
