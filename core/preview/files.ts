// Reads a page and all that it includes, before any of it is drawn.
import { readDocument, type Document } from '../markdown/document';
import { exportedNames, statementsOf } from '../markdown/page-code';
import { ParseError } from '../markdown/parse';
import { importsOf } from '../qa/references';
import type { PreviewSyntax, Raw, RawTag, TagPreview } from '../rules/preview-syntax';
import type { OutputFault } from '../rules/target';
import type { PreviewedPlatform } from './platforms';
import { isTag, lookUp, matches, rawTag } from './raw';
import { readHtml } from './read-html';
import { readMarkdown } from './read-markdown';

export interface PageFile {
  path: string;
  body: Raw[];
  frontmatter: Record<string, unknown>;
  /** The names that it imports, each with its specifier, and those that it exports. */
  names: Map<string, string | undefined>;
  /** By specifier. One that cannot be read is undefined. */
  includes: Map<string, PageFile | undefined>;
  fault?: OutputFault;
}

export function tagPreviewOf(tag: RawTag, tags: PreviewSyntax['tags'] = {}): TagPreview | undefined {
  for (const selector in tags) if (matches(tag, selector)) return tags[selector];
  return undefined;
}

function namesOf(document: Document): PageFile['names'] {
  const exported = statementsOf(document).flatMap(exportedNames);
  const names: PageFile['names'] = new Map(exported.map((name) => [name, undefined]));
  for (const { specifier, names: bound } of importsOf(document))
    for (const { local, imported } of bound)
      names.set(local, imported === 'default' || !MARKDOWN.test(specifier) ? specifier : undefined);
  return names;
}

const MARKDOWN = /^[^!]*\.mdx?$/i;
export const isMarkdownImport = (specifier: string | undefined): specifier is string => MARKDOWN.test(specifier ?? '');

function includedBy(body: Raw[], preview: PreviewSyntax): string[] {
  return body.filter(isTag).flatMap((tag) => {
    const how = tagPreviewOf(tag, preview.tags);
    return how?.as === 'include'
      ? String(lookUp(tag, how.address, new Set()).value)
      : includedBy(tag.children, preview);
  });
}

async function parse(platform: PreviewedPlatform, path: string, text: string, isHtml: boolean): Promise<PageFile> {
  const file: PageFile = { path, body: [], frontmatter: {}, names: new Map(), includes: new Map() };
  try {
    if (isHtml) return { ...file, body: await readHtml(text) };
    const document = readDocument(text, platform.dialect(path, text));
    const { data = {}, error } = document.frontmatter ?? {};
    const body = readMarkdown(document, platform.preview, platform.headingIds(document));
    return { ...file, body, frontmatter: data, names: namesOf(document), fault: platform.faultIn?.(text) ?? error };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { ...file, body: [rawTag('#code', 0, { text })], fault: error };
  }
}

export async function readPageFile(
  platform: PreviewedPlatform,
  page: { path: string; text: string; isHtml: boolean },
  read: (path: string) => Promise<string | undefined>,
): Promise<PageFile> {
  const first = await parse(platform, page.path, page.text, page.isHtml);
  const files = new Map<string, PageFile | undefined>([[page.path, first]]);
  for (const file of files.values()) {
    if (!file) continue;
    const imported = [...file.names.values()].filter(isMarkdownImport);
    for (const specifier of [...imported, ...includedBy(file.body, platform.preview)]) {
      const path = platform.resolveImport(specifier, file.path);
      if (path === undefined) continue;
      if (!files.has(path)) {
        const text = await read(path);
        files.set(path, text === undefined ? undefined : await parse(platform, path, text, false));
      }
      file.includes.set(specifier, files.get(path));
    }
  }
  return first;
}
