// Which pages are compared, and which code each is said to cover.
import { posix } from 'node:path';
import picomatch from 'picomatch';
import { parse } from 'yaml';
import { z } from 'zod';
import { isGenerated, isTest, isVendored, listFiles } from '../code/files';
import type { Folder } from '../files/folder';
import { messageOf, UserError } from '../model/errors';
import { currentPages } from './historical';

const STRUCTURE_FILES = ['docs/.docstructure.yaml', '.docstructure.yaml'];
const PAGE = /\.(md|mdx|markdown)$/i;

const details = z.object({
  covers: z.union([z.string().min(1), z.array(z.string().min(1))]).nullish(),
  audience: z.union([z.string(), z.array(z.string())]).nullish(),
  description: z.string().nullish(),
});
const structure = z.object({
  defaults: details.nullish(),
  docs: z.array(details.extend({ path: z.string().min(1) })).nullish(),
});

export interface Scope {
  /** Absent when the scope is inferred from what the page mentions. */
  covers?: (path: string) => boolean;
  audience?: string;
  description?: string;
}

export interface Scopes {
  pages: Map<string, Scope>;
  /** Entries of the structure file that lead nowhere. */
  strays: { file: string; line: number; path: string; message: string }[];
}

const clean = (pattern: string): string => posix.normalize(pattern).replace(/^\/|\/$/g, '') || '.';

/** A pattern names files, or folders with all that is in them. `!` takes some out again. */
function matcher(patterns: readonly string[]): (path: string) => boolean {
  const anyOf = (list: string[]): ((path: string) => boolean) =>
    picomatch(list.map(clean).flatMap((each) => (each === '.' ? '**' : [each, `${each}/**`])));
  const isIn = anyOf(patterns.filter((each) => !each.startsWith('!')));
  const isOut = anyOf(patterns.filter((each) => each.startsWith('!')).map((each) => each.slice(1)));
  return (path) => isIn(path) && !isOut(path);
}

function readStructure(file: string, text: string): z.output<typeof structure> {
  try {
    return structure.parse(parse(text, { logLevel: 'error', merge: true }) ?? {});
  } catch (error) {
    const cause = error instanceof z.ZodError ? z.prettifyError(error) : messageOf(error);
    throw new UserError(`${file} cannot be read: ${cause}`);
  }
}

/** `codeFiles` are the paths that `covers` may name. */
export function readScopes(folder: Folder, codeFiles: readonly string[]): Scopes {
  const isSkipped = (path: string): boolean => /(^|\/)\./.test(path) || isVendored(`${path}/`);
  const all = listFiles(folder, isSkipped).filter((path) => PAGE.test(path));
  const current = currentPages(all).filter((path) => !isTest(path) && !isGenerated(path));
  const scopes: Scopes = { pages: new Map(current.map((path) => [path, {}])), strays: [] };
  const file = STRUCTURE_FILES.find((path) => folder.isFile(path));
  if (!file) return scopes;
  const text = folder.readText(file);
  const stray = (path: string, message: string): void => {
    const line = text.slice(0, Math.max(text.indexOf(path), 0)).split('\n').length;
    if (!scopes.strays.some((known) => known.path === path)) scopes.strays.push({ file, line, path, message });
  };
  const { defaults, docs } = readStructure(file, text);
  for (const entry of docs ?? []) {
    const named = [entry.path, posix.join(posix.dirname(file), entry.path)].map(clean);
    const pages = named.map((path) => (all.includes(path) ? [path] : all.filter(matcher([path]))));
    const listed = pages.find(({ length }) => length > 0) ?? [];
    if (listed.length === 0) stray(entry.path, `\`${entry.path}\` is listed, but there is no such Markdown page.`);
    const covers = [entry.covers ?? defaults?.covers ?? []].flat();
    for (const pattern of covers.filter((each) => !each.startsWith('!') && !codeFiles.some(matcher([each])))) {
      stray(pattern, `\`${pattern}\` is covered, but matches no committed file.`);
    }
    const scope = {
      covers: covers.length > 0 ? matcher(covers) : undefined,
      audience: [entry.audience ?? defaults?.audience ?? []].flat().join(', ') || undefined,
      description: entry.description ?? defaults?.description ?? undefined,
    };
    for (const page of listed) scopes.pages.set(page, scope);
  }
  return scopes;
}
