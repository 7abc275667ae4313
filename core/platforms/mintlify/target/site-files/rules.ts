import type { RuleInfo } from '../../../../model/change';
import { redirectRules } from '../../../../rules/site-files/redirects';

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
