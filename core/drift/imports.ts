// The names that a page's examples take from other projects.
import { posix } from 'node:path';
import { recordOf } from '../base/lists';
import type { Tree } from '../git/history';
import { attempt } from '../model/errors';
import type { Span } from './page';
import type { Sources } from './sources';
import { wordsOf } from './words';

export interface PageImport {
  span: Span;
  names: string[];
  /** It names a package that is not in this repository. */
  isForeign: boolean;
}

export type ImportReader = (text: string, spans: readonly Span[]) => PageImport[];

const SCRIPT = /^[ \t]*(?:import|const|let|var)\s([\w$\s{},*:]{1,1000}?)(?:from\s*|=\s*require\()["']([^"'\n]+)["']/gm;
const PYTHON = /^(?:>>>)?[ \t]*(?:from ([\w.]+) import (\([^()]*\)|.*)|import ([a-z_][\w.]*)(?: as (\w+))?[ \t]*$)/gm;

function packageName(manifest: Buffer): string[] {
  const { name } = recordOf(attempt(() => JSON.parse(manifest.toString())));
  return typeof name === 'string' ? [name] : [];
}

/** Learns the names under which the repository's code is imported. */
export async function importReader(sources: Sources, tree: Tree): Promise<ImportReader> {
  const manifests = [...tree].filter(([path]) => posix.basename(path) === 'package.json').map(([, id]) => id);
  await sources.load(manifests);
  const packages = new Set(manifests.flatMap((id) => packageName(sources.bytes(id))));
  const python = [...tree.keys()].filter((path) => /\.pyi?$/.test(path));
  const modules = new Set([sources.name, ...python.flatMap((path) => path.replace(/\.pyi?$/, '').split('/'))]);

  const isForeignPackage = (specifier: string): boolean => {
    // Neither a path, a URL nor an alias such as `@/lib`.
    const name = /^(?:node:)?(@\w[\w.-]*\/)?\w[\w.-]*(?=\/|$)/.exec(specifier)?.[0];
    // A monorepo's packages are often imported through one that passes them on.
    const isOwn = (own: string): boolean => own === name || own.split('/')[0] === name?.split('/')[0];
    return !!name && packages.size > 0 && ![...packages].some(isOwn);
  };
  const isForeignModule = (name: string): boolean => !name.startsWith('.') && !modules.has(name.split('.')[0] ?? '');

  return (text, spans) =>
    spans.flatMap((span) => {
      const code = span.kind === 'fence' ? text.slice(span.start, span.end) : '';
      const taken = (names: string, isForeign: boolean): PageImport => ({ span, names: wordsOf(names), isForeign });
      return [
        ...[...code.matchAll(SCRIPT)].map(([, names = '', from = '']) => taken(names, isForeignPackage(from))),
        ...[...code.matchAll(PYTHON)].map(([, from, names, whole = '', alias]) =>
          taken(names ?? alias ?? whole, isForeignModule(from ?? whole)),
        ),
      ];
    });
}

/** By the imports of that example, or else by all those of the page. */
export function isForeignName(imports: readonly PageImport[], name: string, span: Span): boolean {
  const all = imports.filter(({ names }) => names.includes(name));
  const near = all.filter((each) => each.span === span);
  return all.length > 0 && (near.length > 0 ? near : all).every(({ isForeign }) => isForeign);
}
