import { countEach } from '../base/lists';
import { withoutExtension } from '../base/paths';
import type { Folder } from '../files/folder';
import type { Unit } from '../model/unit';
import { DistinctPaths, portablePath } from '../rules/site/names';
import type { OpenedSource } from '../rules/source';
import { snippetKey, type TargetFolder } from './target-folder';

/** Tells the snippet made from a page that is also imported from that page itself. */
const SNIPPET_SUFFIX = '#snippet';

export const fileOf = (unit: Unit): string =>
  unit.kind === 'snippet' && unit.sourcePath.endsWith(SNIPPET_SUFFIX)
    ? unit.sourcePath.slice(0, -SNIPPET_SUFFIX.length)
    : unit.sourcePath;

export interface Snippet {
  /** Root-relative, with its extension. */
  path: string;
  /** Absent when the target's own snippet is used. */
  unit?: Unit;
  /** The target's snippets of this name, where they are too many to choose from. */
  candidates: string[];
  /** The first page that shows it, against which its relative links resolve. */
  host: Unit;
}

/** Finds the files that pages include, and gives each its place. `includes` has each page's own, by source path. */
export class Snippets {
  private readonly byFile = new Map<string, Snippet>();

  constructor(
    includes: Map<Unit, string[]>,
    from: Folder,
    source: OpenedSource,
    private readonly existing: TargetFolder,
    inPlace: boolean,
  ) {
    const hosts = new Map<string, Unit>();
    const visit = (files: string[], host: Unit): void => {
      for (const file of files.filter((each) => !hosts.has(each))) {
        hosts.set(file, host);
        visit(source.includesOf(file, from.textOrEmpty(file)), host);
      }
    };
    for (const [page, files] of includes) visit(files, page);

    const pagePaths = new Set([...includes.keys()].map(({ sourcePath }) => sourcePath));
    const nameCounts = countEach([...hosts.keys()].map(snippetKey));
    const stems = new DistinctPaths();
    for (const [file, host] of [...hosts].sort(([a], [b]) => (a < b ? -1 : 1))) {
      const theirs = inPlace ? [] : this.theirsFor(file);
      const own = theirs.length === 1 && theirs[0];
      if (own && (nameCounts.get(snippetKey(file)) === 1 || withoutExtension(own) === snippetStem(file))) {
        this.byFile.set(file, { path: `/${own}`, candidates: [], host });
        continue;
      }
      for (const path of theirs) if (!stems.has(withoutExtension(path))) stems.take(withoutExtension(path));
      const stem = inPlace ? withoutExtension(file) : stems.take(snippetStem(file));
      const sourcePath = pagePaths.has(file) ? file + SNIPPET_SUFFIX : file;
      const unit: Unit = { kind: 'snippet', sourcePath, stem, candidates: inPlace ? [file] : [] };
      this.byFile.set(file, { path: inPlace ? `/${file}` : `/${stem}.mdx`, unit, candidates: theirs, host });
    }
  }

  get units(): Unit[] {
    return [...this.byFile.values()].flatMap(({ unit }) => unit ?? []);
  }

  /** The snippet for a file. One that the source lacks may still be in the target, under its name. */
  find(file: string): Omit<Snippet, 'host'> | undefined {
    const theirs = this.theirsFor(file);
    const own = theirs[0] ? { path: `/${theirs[0]}`, candidates: theirs.length > 1 ? theirs : [] } : undefined;
    return this.byFile.get(file) ?? own;
  }

  hostOf(unit: Unit): Unit | undefined {
    return this.byFile.get(fileOf(unit))?.host;
  }

  private theirsFor(file: string): string[] {
    return this.existing.snippetsByName.get(snippetKey(file)) ?? [];
  }
}

function snippetStem(file: string): string {
  const names = portablePath(withoutExtension(file)).split('/');
  const kept = names
    .map((name) => name.replace(/^_+(?=.)/, ''))
    .filter(
      (name, index) =>
        index === names.length - 1 ||
        !(/^(snippets|partials)$/.test(name) || (index < 2 && /^(website|docs)$/.test(name))),
    );
  return ['snippets', ...kept].join('/');
}
