import type { Check } from '../../types';
import { configExample } from './examples';

export const configInvalid: Check = {
  id: 'config-invalid',
  title: 'Site configuration is not valid',
  severity: 'error',
  help: {
    text: '`docs.json` must be JSON with a name, a theme, a primary colour and a navigation. Each `$ref` must name a file, and no address may be redirected twice. On another platform, this reports what is wrong in its config and sidebars.',
    examples: [configExample({ theme: 'dark' })],
  },
  runOnSite(site, report) {
    for (const { path, ...problem } of site.config().faults) report(path, problem);
  },
};
