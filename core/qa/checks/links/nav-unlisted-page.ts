import { readFrontmatter } from '../../../markdown/frontmatter';
import { lineEnd } from '../../../model/lines';
import type { Check } from '../../types';
import { docsJson, SETUP_PAGE } from './examples';

export const navUnlistedPage: Check = {
  id: 'nav-unlisted-page',
  title: 'Page in no navigation',
  severity: 'warning',
  help: {
    text: 'Readers find a page that the navigation leaves out only through a link. List it, or mark it as hidden.',
    examples: [
      {
        bad: '---\ntitle: Notes\n---\n',
        good: '---\ntitle: Notes\nhidden: true\n---\n',
        files: { ...SETUP_PAGE, 'docs.json': docsJson() },
      },
    ],
  },
  runInSite({ path, kind }, site, report) {
    const { listed } = site.config();
    if (kind !== 'page' || !listed || listed.has(path) || /^index\.mdx?$/.test(path)) return;
    const text = site.textOf(path) ?? '';
    const { hidden, unlisted } = readFrontmatter(text)?.data ?? {};
    if (hidden === true || unlisted === true) return;
    const key = site.platform.syntax?.frontmatterKeys.hidden;
    const message = `This page is in no navigation. Add it there${key ? `, or set "${key}: true"` : ''}.`;
    report({ start: 0, end: lineEnd(text, 0), message });
  },
};
