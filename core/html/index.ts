import type { RuleInfo } from '../model/change';
import { riskiest } from '../rules/address';
import type { Page, Rule } from '../rules/page';
import { ChangePlan, HTML_BLOCK } from './changes';
import { firstColoured } from './colours';
import { htmlOf } from './document';
import { Interpreter } from './interpret';
import type { HtmlRule } from './rule';

export { HTML_DIALECT, htmlDialect, htmlHeadingIds } from './document';
export { readableHtml } from './readable';

const frontmatter: Rule = {
  id: 'html-title',
  title: 'Frontmatter',
  description: "Writes an exported page's title as frontmatter, and hides a page that the navigation leaves out.",
  apply(page) {
    const { meta, target } = page;
    if (!meta) return;
    page.propose({ summary: `Give the page its title, “${meta.title}”`, edits: page.addEntry('title', meta.title) });
    if (meta.hidden)
      page.propose({ summary: 'Hide the page', edits: page.addEntry(target.frontmatterKeys.hidden, true) });
  },
};

const colours: Rule = {
  ...HTML_BLOCK,
  apply(page) {
    const first = firstColoured(htmlOf(page.document).root);
    const advice = 'Where a colour had a meaning, say it in words.';
    if (first) page.flag(first, `Text and cell colours are left out of this page, here first. ${advice}`, 'info');
  },
};

/** The engine's own rules, to list beside a platform's. */
export const htmlRules: readonly RuleInfo[] = [frontmatter, HTML_BLOCK];

/** Proposes a change for each block of a page that was read with an HTML dialect. */
export function migrateHtml<Context>(page: Page, rules: readonly HtmlRule<Context>[], context: Context): void {
  const { root, anchors } = htmlOf(page.document);
  const parts = new Interpreter(page, rules, context, anchors).read(root, root);
  const planned = new ChangePlan(page, new Map(rules.map(({ id, title }) => [id, title]))).of(parts);
  const changes = planned.map(({ rule, parts, ...change }): Rule => ({
    ...HTML_BLOCK,
    id: rule,
    apply() {
      const risk = parts.reduce((most, each) => riskiest(most, each.risk), riskiest());
      const draft = page.propose({ ...change, risk, removes: parts.flatMap(({ removes }) => removes ?? []) });
      for (const { imports } of parts) if (imports) page.needImport(imports, draft);
    },
  }));
  page.run([frontmatter, colours, ...changes], undefined);
}
