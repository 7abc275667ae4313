// Checking a folder in place. What is reviewed are the fixes of the checks, and any stored suggestions.
import { contentHash } from '../../files/text';
import { staysInside } from '../../files/write';
import { readFrontmatter } from '../../markdown/frontmatter';
import { UserError } from '../../model/errors';
import { findingOn } from '../../model/finding';
import type { Unit } from '../../model/unit';
import { folderChecker } from '../../platforms/checkers';
import { findTarget } from '../../platforms/registry';
import { BASELINE_FILE } from '../../qa/baseline';
import type { ProposerInput } from '../../review/proposals';
import { unchangedProposal } from '../../rules/proposal';
import { fileHash, inPlaceParts, unitAt } from '../../run/in-place';
import type { Proposer, Task } from '../../run/task';
import { CHECK_STATE_FOLDER } from '../../state/state-store';
import { readSuggestions, SUGGESTION_RULES, withSuggestions } from '../../state/suggestions';
import { isExport } from '../../workspace/feedback';

function openCheck({ from, settings }: ProposerInput): Proposer {
  const checker = folderChecker(from);
  const { site } = checker;
  const { name, label } = site.platform;
  const documents = site.documents().filter((path) => !isExport(path, () => fileHash(from, path)));
  if (documents.length === 0) throw new UserError(`${from.root} has no ${label} pages to check.`);
  const units = documents.filter(staysInside).map((path): Unit => {
    const { title } = readFrontmatter(site.textOf(path) ?? '')?.data ?? {};
    return unitAt(path, site.kindOf(path), typeof title === 'string' ? title : path);
  });
  const { configFiles = [] } = (site.platform.syntax && findTarget(name)?.checks) || {};
  const siteFiles = configFiles.filter((path) => site.textOf(path) !== undefined);
  const findings = checker.checkSiteFiles().filter(({ file }) => !siteFiles.includes(file));
  const outside = documents.find((path) => !staysInside(path));
  if (outside !== undefined) {
    const message = 'Pages outside the opened folder cannot be fixed from here. Open a folder that holds them too.';
    findings.push(findingOn(outside, 'outside-folder', 'warning', message));
  }
  const suggestions = readSuggestions(from.root, (finding) => findings.push(finding));
  const places = units.map(({ sourcePath, kind }) => [sourcePath, kind]);
  return {
    ...inPlaceParts(from, name),
    units,
    findings,
    rules: SUGGESTION_RULES,
    fingerprint: contentHash(JSON.stringify([settings, places, suggestions, site.textOf(BASELINE_FILE)])),
    propose: ({ kind, sourcePath }) =>
      withSuggestions(unchangedProposal(kind, sourcePath, sourcePath, from.readText(sourcePath)), suggestions),
    proposeSiteFiles: () => siteFiles.map((path) => unchangedProposal('config', path, path, from.readText(path))),
    openChecker: (planned) => folderChecker(from, {}, planned),
  };
}

export const checkTask: Task = {
  name: 'check',
  stateFolder: CHECK_STATE_FOLDER,
  movesPages: false,
  reviewsFixes: true,
  openProposer: openCheck,
  commitSubject: (what) => `Fix ${what}`,
};
