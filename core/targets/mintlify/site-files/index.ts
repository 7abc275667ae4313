import type { Proposal } from '../../../model/proposal';
import type { SitePlan } from '../../../model/target-site';
import { ConfigFiles, type ConfigFile } from './config-file';
import { proposeDocsJson } from './docs-json';

export { siteFileRules } from './rules';

const OWN_FILES = ['.galley/', 'galley.yaml', 'slug-map.csv'];

/**
 * Proposes docs.json, the redirects and .mintignore. `existing` gives the text of a file that a team made, which only
 * gains additions. Such a file that needs none has no proposal.
 */
export function proposeSiteFiles(plan: SitePlan, existing: (targetPath: string) => string | undefined): Proposal[] {
  const files = new ConfigFiles(existing);
  proposeDocsJson(files, plan);
  proposeMintignore(files.open('.mintignore'));
  return files.proposals();
}

function proposeMintignore(file: ConfigFile): void {
  const bare = (line: string): string => line.trim().replace(/^\/|\/$/g, '');
  const present = new Set(file.text.split('\n').map(bare));
  const missing = OWN_FILES.filter((name) => !present.has(bare(name)));
  if (missing.length === 0) return;
  const lead = file.text === '' || file.text.endsWith('\n') ? '' : '\n';
  const intent = { rule: 'mintignore', key: 'own files', summary: "Keep Galley's files out of the published site" };
  file.insert(file.text.length, `${lead}${missing.join('\n')}\n`, intent);
}
