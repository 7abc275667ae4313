import type { RuleInfo } from '../../../../model/change';
import type { Proposal } from '../../../../model/proposal';
import type { SitePlan } from '../../../../model/target-site';
import { ConfigFiles, type ConfigFile } from '../../../../rules/site-files/config-file';
import { redirectRules } from '../../../../rules/site-files/redirects';
import { proposeDocsJson } from './docs-json';

export const siteFileRules: RuleInfo[] = [
  {
    id: 'site-config',
    title: 'Site settings',
    description: "Writes docs.json with the old site's name, logo, colours, navbar links and navigation.",
  },
  {
    id: 'navigation',
    title: 'Navigation',
    description: 'Adds pages to an existing navigation, each beside the pages that it stood with in the old site.',
  },
  ...redirectRules,
  { id: 'mintignore', title: 'Ignored files', description: "Keeps Galley's own files out of the published site." },
];

const OWN_FILES = ['.galley/', 'galley.yaml', 'slug-map.csv'];
const FEEDBACK_HEADING = /^## .*\.mdx?\r?$/m;

/**
 * Proposes docs.json, the redirects and .mintignore. `existing` gives the text of a file that a team made, which only
 * gains additions.
 */
export function proposeSiteFiles(plan: SitePlan, existing: (targetPath: string) => string | undefined): Proposal[] {
  const files = new ConfigFiles(existing);
  proposeDocsJson(files, plan);
  proposeMintignore(files.open('.mintignore'), [...OWN_FILES, `/${feedbackFile(plan, existing)}`]);
  return files.proposals();
}

/** Where exported feedback goes: the first of its names that no page has. */
function feedbackFile(plan: SitePlan, existing: (targetPath: string) => string | undefined): string {
  const stems = new Set([...plan.pages.values()].map(({ stem }) => stem));
  for (let copy = 1; ; copy++) {
    const stem = copy === 1 ? 'feedback' : `feedback-${copy}`;
    const text = existing(`${stem}.md`);
    if (!stems.has(stem) && (!text || FEEDBACK_HEADING.test(text))) return `${stem}.md`;
  }
}

function proposeMintignore(file: ConfigFile, names: string[]): void {
  const bare = (line: string): string => line.trim().replace(/^\/|\/$/g, '');
  const present = new Set(file.text.split('\n').map(bare));
  const missing = names.filter((name) => !present.has(bare(name)));
  if (missing.length === 0) return;
  const lead = file.text === '' || file.text.endsWith('\n') ? '' : '\n';
  const intent = { rule: 'mintignore', key: 'own files', summary: "Keep Galley's files out of the published site" };
  file.insert(file.text.length, `${lead}${missing.join('\n')}\n`, intent);
}
