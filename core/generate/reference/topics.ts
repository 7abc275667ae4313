import { posix } from 'node:path';
import { memoized } from '../../base/lazy';
import { groupBy } from '../../base/lists';
import { commonFolder } from '../../base/paths';
import { capitalised } from '../../base/words';
import type { TopicRule } from '../../settings/schema';
import { matcher, withMembers, type Api, type Entry } from './api';

/** What one page holds. */
export interface Topic {
  title: string;
  /** Its group in the navigation, or empty. */
  group: string;
  entries: Entry[];
}

const TYPES = ['class', 'struct', 'enum', 'interface', 'type'];
const DEFAULT_RULES: TopicRule[] = [
  { title: 'Errors', names: ['*Error', '*Exception'], kinds: TYPES },
  { title: 'Configuration', names: ['*Config', '*Configuration', '*Settings'], kinds: TYPES },
];
/** A file with one of these names shares the page of a default rule. */
const SYNONYMS = new Map([
  ['Exceptions', 'Errors'],
  ['Config', 'Configuration'],
]);
/** In a folder with more symbols than this, each file of some size has its own page. */
const MAX_PAGE_SYMBOLS = 120;
const MIN_PAGE_SYMBOLS = 15;
const PLAIN_FOLDER = /^(src|lib|main|java|sources?|pkg|packages|include)$/i;
const INDEX_FILE = /^(index|__init__|mod|lib|main)$/;

const sizeOf = (entries: Entry[]): number => entries.flatMap(withMembers).length;
const byTitle = (a: Topic, b: Topic): number => (a.title.toLowerCase() < b.title.toLowerCase() ? -1 : 1);

export function byModule({ entries }: Pick<Api, 'entries'>): Topic[] {
  const modules = [...groupBy(entries, ({ symbol }) => symbol.module)];
  const pathOf = (name: string): string => (name.includes('/') ? name : name.replace(/\.|::/g, '/'));
  const shared = commonFolder(modules.map(([name]) => pathOf(name)));
  return modules
    .map(([title, own]) => ({ title, group: pathOf(title).slice(shared.length).split('/')[0] ?? '', entries: own }))
    .sort(byTitle);
}

/** The team's rules in order, or else the usual ones. What no rule takes is grouped by where it lies. */
export function byTopic(api: Api, rules?: TopicRule[]): Topic[] {
  const tests = (rules ?? DEFAULT_RULES).map((rule) => ({ title: rule.title, holds: testOf(rule) }));
  const ruled = groupBy(api.entries, (entry) => tests.find(({ holds }) => holds(entry))?.title ?? '');
  const named = [...new Set(tests.map(({ title }) => title))].flatMap((title) => {
    const entries = ruled.get(title);
    return entries ? { title, group: '', entries } : [];
  });
  const rest = byPlace(ruled.get('') ?? [], api.root);
  const joined = rest.map((topic) => ({ ...topic, title: SYNONYMS.get(topic.title) ?? topic.title }));
  const all = groupBy(rules ? [...named, ...rest] : [...joined, ...named], ({ title }) => title.toLowerCase());
  return [...all.values()].map((same) => ({ ...(same[0] as Topic), entries: same.flatMap(({ entries }) => entries) }));
}

function testOf({ paths, names, kinds }: TopicRule): (entry: Entry) => boolean {
  const [path, name, kind] = [paths, names, kinds].map((patterns) => (patterns ? matcher(patterns) : undefined));
  return ({ symbol }) =>
    (path?.(symbol.file) ?? true) && (name?.(symbol.name) ?? true) && (kind?.(symbol.kind) ?? true);
}

function byPlace(entries: Entry[], root: string): Topic[] {
  const folderOf = ({ symbol }: Entry): string => posix.dirname(symbol.file.slice(root.length));
  const wordsOf = namer(entries.map(folderOf));
  return [...groupBy(entries, folderOf)]
    .flatMap(([folder, own]) => {
      const parts = wordsOf(folder);
      const fileOf = pageNamer(own);
      const byFile = groupBy(own, fileOf);
      const isLarge = sizeOf(own) > MAX_PAGE_SYMBOLS;
      const isFull = memoized((file: string) => sizeOf(byFile.get(file) ?? []) >= MIN_PAGE_SYMBOLS);
      const isApart = (file: string): boolean => parts.length === 0 || (isLarge && isFull(file));
      const files = groupBy(own, (entry) => (isApart(fileOf(entry)) ? fileOf(entry) : 'index'));
      return [...files].map(([file, members]) => {
        const words = (INDEX_FILE.test(file) ? parts : [...parts, file]).map(label);
        return { title: words.join(' / ') || 'Core', group: words[0] ?? '', entries: members };
      });
    })
    .sort(byTitle);
}

/** A small file goes with the one that it is named after: `flag_bool` with `flag`. */
function pageNamer(entries: Entry[]): (entry: Entry) => string {
  const fileNameOf = ({ symbol }: Entry): string => posix.parse(symbol.file).name;
  const sizes = new Map([...groupBy(entries, fileNameOf)].map(([stem, own]) => [stem, sizeOf(own)]));
  return (entry) => {
    const stem = fileNameOf(entry);
    const [head = ''] = stem.split(/[-_.]/, 1);
    return sizes.has(head) && (sizes.get(stem) ?? 0) < MIN_PAGE_SYMBOLS ? head : stem;
  };
}

/** Leaves out of a folder's path what tells a reader nothing: `src`, and steps such as `com/example` that offer no choice. */
function namer(folders: string[]): (folder: string) => string[] {
  const filled = new Set(folders);
  const children = new Map<string, Set<string>>();
  for (const folder of filled) {
    for (let at = folder; at !== '.'; at = posix.dirname(at)) {
      children.set(posix.dirname(at), (children.get(posix.dirname(at)) ?? new Set<string>()).add(at));
    }
  }
  return (folder) => {
    const parts = folder === '.' ? [] : folder.split('/');
    const kept = parts.filter((part, at) => {
      const path = parts.slice(0, at + 1).join('/');
      const isOnlyChild = children.get(posix.dirname(path))?.size === 1;
      const isPassage = isOnlyChild && !filled.has(path) && children.get(path)?.size === 1;
      return !isPassage && !PLAIN_FOLDER.test(part);
    });
    return [...new Set(kept)];
  };
}

function label(name: string): string {
  const words = name.replace(/[-_]+/g, ' ').trim() || name;
  return capitalised(words).replace(/\b(api|cli|ui|qa|http|json|html|xml|url|sql|io|mdx)\b/gi, (word) =>
    word.toUpperCase(),
  );
}
