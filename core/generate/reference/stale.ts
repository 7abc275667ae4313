import { posix } from 'node:path';
import type { Folder } from '../../files/folder';
import { readFrontmatter, yamlString } from '../../markdown/frontmatter';
import { findingOn, type Finding } from '../../model/finding';
import { mergeRegions, regionIds } from '../regions';
import type { ExistingText, Generated, GeneratedFile } from '../types';

export const REGION = 'reference';
const NOTICE = 'The code that this page described has been removed, or is now on another page.';

/** The frontmatter of a new page. */
export function headOf(title: string, more = ''): string {
  const description = `The public API of ${title}, with signatures, parameters and source.`;
  return `---\ntitle: ${yamlString(title)}\ndescription: ${yamlString(description)}\n${more}---\n`;
}

/** Generated pages that are no longer wanted are deleted, unless a person wrote in them. */
export function stalePages(folder: Folder, dir: string, wanted: Set<string>, existing: ExistingText): Generated {
  const files: GeneratedFile[] = [];
  const findings: Finding[] = [];
  for (const [name, kind] of folder.entries(dir)) {
    const path = posix.join(dir, name);
    const text = kind === 'file' && name.endsWith('.mdx') && !wanted.has(path) ? existing(path) : undefined;
    if (!text?.includes('galley:') || !regionIds(path, text).includes(REGION)) continue;
    const emptied = regionIds(path, text).map((id) => ({ id, text: '' }));
    const left = mergeRegions(path, text, emptied).replaceAll('\r\n', '\n').trim();
    if (left === headOf(String(readFrontmatter(text)?.data.title)).trim()) {
      files.push({ path, text: null });
      continue;
    }
    files.push({ path, text: mergeRegions(path, text, [...emptied, { id: REGION, text: NOTICE }]) });
    const message =
      'No code belongs on this page any more. It is kept for what a person wrote: move that, then delete it.';
    findings.push(findingOn(path, 'reference-stale', 'warning', message));
  }
  return { files, findings };
}
