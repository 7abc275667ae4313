import type { Check } from '../../types';
import { missingIn, replacement } from '../links/resolutions';

export const imageCase: Check = {
  id: 'image-case',
  title: 'Image path in the wrong letter case',
  severity: 'error',
  help: {
    text: "A path in the wrong case works on macOS and Windows, and fails once published. The fix writes the file's own spelling.",
    examples: [
      {
        bad: '![The editor](/images/Editor.PNG)\n',
        good: '![The editor](/images/editor.png)\n',
        files: { 'images/editor.png': '' },
      },
    ],
  },
  runInSite(file, site, report) {
    for (const [address, { isCaseOnly, suggestion }] of missingIn(file, site, 'embed')) {
      if (!isCaseOnly || !suggestion) continue;
      const message = `${address.href} differs from its file in letter case. Write ${suggestion}.`;
      // In a snippet, a relative path may name another file for each page.
      const isSure = file.kind === 'page' || address.href.startsWith('/');
      report({ ...address, message, fix: replacement(address, suggestion, isSure ? 'safe' : 'review') });
    }
  },
};
