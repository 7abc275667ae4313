import type { MintlifyRule } from '../context';

const FROM_A_DESCRIPTION =
  'Mintlify drew part of this page from an API description. Only the written part is migrated.';
const LOST_EFFECTS = new Map([
  ['openapi', FROM_A_DESCRIPTION],
  ['openapi-schema', FROM_A_DESCRIPTION],
  ['asyncapi', FROM_A_DESCRIPTION],
  ['api', 'Mintlify showed this endpoint with a playground. The key stays, and nothing shows it.'],
  ['url', 'Mintlify sent readers of this page to another address. The key stays, and nothing follows it.'],
  ['groups', 'Mintlify showed this page only to these groups. Restrict it in the new site, or all can read it.'],
]);

export const frontmatter: MintlifyRule = {
  id: 'frontmatter',
  title: 'Frontmatter',
  description: 'Hides a page that the navigation leaves out, and flags the keys that only Mintlify acts on.',
  apply(page) {
    if (!page.meta) return;
    for (const { name, key } of page.document.frontmatter?.entries ?? []) {
      const effect = LOST_EFFECTS.get(name);
      if (effect) page.flag(key, effect);
    }
    if (!page.meta.hidden) return;
    const edits = page.addEntry(page.target.frontmatterKeys.hidden, true);
    page.propose({ summary: 'Hide the page, which the navigation leaves out', edits });
  },
};
