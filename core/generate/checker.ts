// Generated pages may be a site of their own, in a subfolder, whose configuration is not on disk yet.
import { posix } from 'node:path';
import { isMarkdownFile } from '../base/paths';
import type { Folder } from '../files/folder';
import type { GenerateRequest } from '../model/generators';
import { targetChecker } from '../platforms/checkers';
import { Checker, type SiteFiles } from '../qa';
import { markdownSite } from '../qa/sites/markdown';
import type { PageChecker } from '../run/task';
import { readSettings } from '../settings/file';

/** The innermost folder with one of these files that holds the page, with its closing `/`. */
function siteAround(page: string, config: string, files: SiteFiles): string | undefined {
  return files
    .list()
    .filter((path) => posix.basename(path) === config)
    .map((path) => path.slice(0, -config.length))
    .sort((a, b) => b.length - a.length)
    .find((prefix) => page.startsWith(prefix));
}

function below(prefix: string, files: SiteFiles): SiteFiles {
  return {
    list: () => files.list().flatMap((path) => (path.startsWith(prefix) ? path.slice(prefix.length) : [])),
    read: (path) => files.read(prefix + path),
  };
}

export function generatedChecker(
  folder: Folder,
  { generator }: GenerateRequest,
  paths: string[],
  planned: SiteFiles,
): PageChecker {
  const { checks } = readSettings(folder);
  const isReference = generator === 'reference';
  const prefix = isReference ? siteAround(paths.find(isMarkdownFile) ?? '', 'docs.json', planned) : undefined;
  const checker =
    prefix === undefined
      ? new Checker(planned, (seen) => markdownSite(folder, seen), { levels: checks })
      : targetChecker(below(prefix, planned), { checks });
  const inSite = (path: string): string => path.slice(prefix?.length ?? 0);
  // The addresses of any other site are known only once it is on disk.
  const isChecked = (path: string): boolean =>
    prefix === undefined ? !isReference && isMarkdownFile(path) : path.startsWith(prefix);
  return {
    checkText: (path, text, options) => (isChecked(path) ? checker.checkText(inSite(path), text, options) : []),
    readFacts: (path, text) => checker.readFacts(inSite(path), isMarkdownFile(path) ? text : ''),
    learn: (text, facts) => {
      if (isMarkdownFile(facts.path)) checker.learn(text, facts);
    },
  };
}
