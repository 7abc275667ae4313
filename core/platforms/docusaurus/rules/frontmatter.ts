import { edit } from '../../../rules/layout';
import type { DocusaurusRule } from '../context';

const DROPPED = /^(sidebar_position|sidebar_class_name|pagination_\w+|hide_table_of_contents)$/;

export const HANDLED_KEYS: ReadonlySet<string> = new Set([
  ...['slug', 'title', 'description', 'keywords', 'doc_type', 'sidebar_label', 'tags', 'draft', 'unlisted'],
  ...['sidebar_position', 'sidebar_class_name', 'hide_table_of_contents'],
  ...['pagination_label', 'pagination_next', 'pagination_prev'],
]);

export const frontmatter: DocusaurusRule = {
  id: 'frontmatter',
  title: 'Frontmatter',
  description: 'Renames sidebar_label and unlisted, and removes the keys that only steer Docusaurus.',
  apply(page) {
    const { meta, navigationLabel, settings, target } = page;
    const { data = {}, entries = [] } = page.document.frontmatter ?? {};
    const { sidebarLabel, hidden } = target.frontmatterKeys;
    for (const { name, key, lines } of entries) {
      const renamed =
        name === 'sidebar_label' ? sidebarLabel : name === 'unlisted' && data[name] === true ? hidden : '';
      const isDropped =
        DROPPED.test(name) ||
        (name === 'tags' && !settings.keepTags) ||
        name === 'unlisted' ||
        // The OpenAPI plugin keeps its own data under a key that Mintlify would read as an endpoint.
        (name === 'api' && ('info_path' in data || /^eJ\S+$/.test(String(data.api)))) ||
        (name === 'draft' && data.draft !== true);
      if (renamed && !(renamed in data)) {
        page.propose({ summary: `${name} → ${renamed}`, edits: [edit(key, renamed)], construct: lines });
      } else if (renamed || isDropped) {
        page.propose({ summary: `Remove ${name}`, edits: [edit(lines, '')], removes: [lines] });
      }
    }
    if (meta && navigationLabel && navigationLabel !== meta.title && !('sidebar_label' in data)) {
      const edits = page.addEntry(sidebarLabel, navigationLabel);
      page.propose({ summary: `Keep the sidebar's label, “${navigationLabel}”`, edits });
    }
  },
};
