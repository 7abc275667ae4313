import { Scope } from '../../../mdx/scope';
import { alerts as quoteAlerts } from '../../../rules/markdown/alerts';
import type { Rule } from '../../../rules/page';
import type { DocusaurusContext } from '../context';
import { docusaurusHeadingIds } from '../heading-ids';

/** GitHub's alerts, which sites add with a plugin. `allRules` convert what such a quote holds. */
export const alerts = (allRules: () => readonly Rule<DocusaurusContext>[]): Rule<DocusaurusContext> => ({
  ...quoteAlerts,
  apply(page, context) {
    if (page.mending || !page.text.includes('[!')) return;
    const { modules, code } = context.scope;
    quoteAlerts.apply(page, {
      migrate: (inner) => inner.run(allRules(), { ...context, scope: new Scope(inner, modules, code) }),
      headingIds: (document) => docusaurusHeadingIds(document, context.options),
    });
  },
});
