import type { RuleInfo } from '../../../model/change';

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
  { id: 'redirect', title: 'Redirects', description: 'Keeps the addresses of the old site working.' },
  {
    id: 'guessed-redirect',
    title: 'Guessed redirect',
    description: 'Sends an address whose page is gone to the closest page.',
  },
  { id: 'mintignore', title: 'Ignored files', description: "Keeps Galley's own files out of the published site." },
];
