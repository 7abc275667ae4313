// Docs that the code has left behind. Each stale page is a proposal whose changes are its repairs.
import { dismissedIds, DRIFT_RULES, findDrift, sidecarPath } from '../../drift';
import type { Drift } from '../../drift/types';
import { Folder } from '../../files/folder';
import { contentHash } from '../../files/text';
import { staysInside } from '../../files/write';
import { alertFinding } from '../../model/alert';
import type { Change } from '../../model/change';
import { folderChecker } from '../../platforms/checkers';
import type { ProposerInput } from '../../review/proposals';
import { unchangedProposal } from '../../rules/proposal';
import { inPlaceParts, unitAt } from '../../run/in-place';
import type { PageChecker, PrepareTask, Proposer } from '../../run/task';
import { STATE_FOLDER } from '../../state/state-store';
import { readSuggestions, SUGGESTION_RULES, withSuggestions } from '../../state/suggestions';
import { alertsOn } from './alerts';
import { stampPage } from './stamps';

/** A page beside the docs site, such as a README, is not held to the site's rules. */
function limitedTo(paths: ReadonlySet<string>, checker: PageChecker): PageChecker {
  return {
    checkText: (path, text, options) => (paths.has(path) ? checker.checkText(path, text, options) : []),
    readFacts: (path, text) => checker.readFacts(path, text),
    learn: (text, facts) => checker.learn(text, facts),
  };
}

function openDrift({ from, settings }: ProposerInput, drift: Drift, stale: string[]): Proposer {
  const paths = stale.filter((path) => from.isFile(path));
  const { site } = folderChecker(from);

  const suggestions = readSuggestions(from.root);
  const dismissed = paths.map((path) => [...dismissedIds(from, path)]);
  const findings = drift.alerts.filter(({ file, dismissed }) => !dismissed && !paths.includes(file)).map(alertFinding);
  return {
    ...inPlaceParts(from, site.platform.name),
    units: paths.map((path) => unitAt(path)),
    findings,
    rules: [...DRIFT_RULES, ...SUGGESTION_RULES],
    fingerprint: contentHash(JSON.stringify([settings, drift.head, dismissed])),
    propose: ({ sourcePath: path }) => {
      const source = from.readText(path);
      const { alerts, changes } = drift.recheck(path, source);
      const wanted = new Set(
        alerts.flatMap(({ id, changeIds }) => (dismissedIds(from, path).has(id) ? [] : changeIds)),
      );
      // They address the source, unlike the fixes of checks, so they are of the first stage.
      const repairs = changes.flatMap((change): Change | [] =>
        wanted.has(change.id) ? { ...change, stage: 'migration' } : [],
      );
      return withSuggestions({ ...unchangedProposal('page', path, path, source), changes: repairs }, suggestions);
    },
    openChecker: (planned) => limitedTo(new Set(site.documents()), folderChecker(from, {}, planned)),
    alertsOf: (page) => alertsOn(page, drift, dismissedIds(from, page.id)),
  };
}

export const prepareDrift: PrepareTask = async (root, _request, work) => {
  let drift = await findDrift(new Folder(root), { ...work, withDismissed: true });
  // The list stays as it is for the whole review, so that a page does not vanish as its last alert is answered.
  const stale = drift.pages.flatMap(({ file, alerts }) =>
    staysInside(file) && alerts.some(({ dismissed }) => !dismissed) ? file : [],
  );
  return {
    name: 'drift',
    stateFolder: `${STATE_FOLDER}/drift`,
    movesPages: false,
    reviewsFixes: false,
    fromCode: true,
    openProposer: (input) => openDrift(input, drift, stale),
    commitSubject: (what) => `Bring ${what} up to date with the code`,
    records: {
      onDisk: () => drift.pages.map(({ file }) => sidecarPath(file)),
      madeFor: (site, page) => stampPage(site, page, drift),
      afterCommit: async () => {
        drift = await findDrift(new Folder(root), { withDismissed: true });
      },
    },
  };
};
