import { edit } from '../../../rules/layout';
import type { GitbookRule } from '../context';

const DROPPED = ['layout', 'vars', 'metaLinks', 'coverY', 'coverHeight'];
const HIDE = 'Hide the page, which SUMMARY.md leaves out';

export const HANDLED_KEYS: ReadonlySet<string> = new Set([
  ...['title', 'description', 'icon', 'hidden', 'noIndex', 'noRobotsIndex'],
  ...DROPPED,
]);

export const frontmatter: GitbookRule = {
  id: 'frontmatter',
  title: 'Frontmatter',
  description: 'Removes the keys that only steer GitBook, keeps the sidebar’s label, and hides an unlisted page.',
  apply(page) {
    const { meta, navigationLabel, target, document } = page;
    const { sidebarLabel, hidden, known } = target.frontmatterKeys;
    const { data = {}, entries = [] } = document.frontmatter ?? {};
    if (!meta) {
      const block = document.frontmatter;
      if (block)
        page.propose({ summary: 'Remove the name that only editors saw', edits: [edit(block, '')], removes: [block] });
      return;
    }
    const unindexed = entries.find(({ name }) => /^no(Robots)?Index$/.test(name) && data[name] === true);
    for (const { name, key, lines } of entries) {
      if (key === unindexed?.key && known.has('noindex') && !('noindex' in data)) {
        page.propose({ summary: `${name} → noindex`, edits: [edit(key, 'noindex')], construct: lines });
      } else if (name === 'hidden' && data.hidden !== true && meta.hidden) {
        page.propose({ summary: HIDE, edits: [edit(lines, `${hidden}: true\n`)] });
      } else if (DROPPED.includes(name) || (name === 'hidden' && data.hidden !== true)) {
        page.propose({ summary: `Remove ${name}`, edits: [edit(lines, '')], removes: [lines] });
      }
    }
    if (navigationLabel && navigationLabel !== meta.title) {
      const edits = page.addEntry(sidebarLabel, navigationLabel);
      page.propose({ summary: `Keep the sidebar's label, “${navigationLabel}”`, edits });
    }
    if (meta.hidden) page.propose({ summary: HIDE, edits: page.addEntry(hidden, true) });
  },
};
