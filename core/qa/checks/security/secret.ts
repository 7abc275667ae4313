import { edit } from '../../../rules/layout';
import type { Check } from '../../types';
import { fixOf } from '../fixes';
import { findSecrets } from './find-secrets';

export const secret: Check = {
  id: 'security-secret',
  title: 'Key, token or password',
  severity: 'error',
  findsSecrets: true,
  help: {
    text: 'Finds secrets anywhere in a page, code included: the token formats that secretlint knows, some more, and random-looking values given as a key, token or password. Placeholders, documented example keys, test keys and expired tokens pass. The value is masked in every report. The fix puts a placeholder in its place, for review; revoke the secret too, since git keeps it.',
    examples: [
      {
        bad: '```bash\nexport DB_PASSWORD=n0t-4-r3al+0ne\n```\n',
        good: '```bash\nexport DB_PASSWORD=YOUR_PASSWORD\n```\n',
      },
    ],
  },
  run(page, report) {
    for (const { start, end, kind } of findSecrets(page.text)) {
      const placeholder = `YOUR_${kind.toUpperCase().replaceAll(' ', '_')}`;
      const fix = fixOf(page, `Write ${placeholder} in its place`, [edit({ start, end }, placeholder)], 'review');
      report({
        start,
        end,
        message: `This looks like a live ${kind}. Revoke it, and show a placeholder instead.`,
        fix,
      });
    }
  },
};
