import type { Check } from '../../types';

export const linkExternal: Check = {
  id: 'link-external',
  title: 'External link does not answer',
  severity: 'error',
  help: {
    text: 'Runs only with `galley check --external`. An address that answers 404 or 410 is an error. One that fails in another way may work later, and is a warning.',
    examples: [],
  },
  runInSite({ addresses }, { deadLinks }, report) {
    for (const address of addresses) {
      const dead = deadLinks.get(address.href);
      if (!dead) continue;
      const message = `${address.href} ${dead.cause}. ${dead.isGone ? 'Correct it or remove it.' : 'Try it in a browser.'}`;
      report({ ...address, message, severity: dead.isGone ? undefined : 'warning' });
    }
  },
};
