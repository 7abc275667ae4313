import type { Check } from '../../types';
import { missingIn, missingProblem } from '../links/resolutions';

export const imageMissing: Check = {
  id: 'image-missing',
  title: 'Image file does not exist',
  severity: 'error',
  help: {
    text: 'An image, a video or any other `src` must name a file of the site. The fix offers the nearest match, for review.',
    examples: [
      {
        bad: '![The editor](/img/editor.png)\n',
        good: '![The editor](/images/editor.png)\n',
        files: { 'images/editor.png': '' },
      },
    ],
  },
  runInSite(file, site, report) {
    for (const [address, found] of missingIn(file, site, 'embed')) {
      const fault = `The file ${address.href} ${found.reason ? 'cannot be found' : 'does not exist'}`;
      if (!found.isCaseOnly) report(missingProblem(address, fault, found));
    }
  },
};
