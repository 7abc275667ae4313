import { Folder } from '../../core/files/folder';
import { splice } from '../../core/model/apply';
import type { Finding } from '../../core/model/finding';
import { LineIndex } from '../../core/model/lines';
import { folderChecker, targetChecker } from '../../core/platforms/checkers';
import { memoryFiles } from '../../core/qa';
import { tempFolder } from '../support/folders';

export const HEAD = '---\ntitle: Page\ndescription: A page.\n---\n\n';

/** The findings of one file in a Mintlify site. */
export function findingsIn(text: string, path = 'page.mdx', files: Record<string, string> = {}) {
  const findings = targetChecker(memoryFiles({ ...files, [path]: text })).checkAll();
  return findings.filter(({ file }) => file === path);
}

const isAboutMarkup = ({ rule }: Finding) => !/^(content-|nav-|link-|image-)/.test(rule);

/** Those of a page whose frontmatter is in order, less its length and its links. */
export const findingsOfBody = (body: string, files = {}) =>
  findingsIn(HEAD + body, 'page.mdx', files).filter(isAboutMarkup);

export const rulesInFolder = (files: Record<string, string>) =>
  folderChecker(new Folder(tempFolder(files)))
    .checkAll()
    .filter(isAboutMarkup)
    .map(({ rule }) => rule);

export function markedText(text: string, { line, column, endLine = line, endColumn = column }: Finding) {
  const lines = new LineIndex(text);
  return text.slice(lines.offsetAt(line, column), lines.offsetAt(endLine, endColumn));
}

export const withFix = (text: string, { fix }: Finding) => splice(text, fix?.edits ?? []);
