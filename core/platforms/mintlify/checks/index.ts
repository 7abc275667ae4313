import { lazy } from '../../../base/lazy';
import { STRICT_MDX } from '../../../markdown/dialect';
import { readOrNothing } from '../../../qa/site';
import { routedSite } from '../../../qa/sites/routed';
import type { CheckedPlatform, SiteFiles, SiteModel } from '../../../qa/types';
import { cleanId, DEEPEST_HEADING_WITH_ID, explicitIds } from '../headings';
import { publishedAmong } from '../source/site';
import { anchorsIn } from '../target/anchors';
import { compile } from '../target/compile';
import { syntax } from '../target/syntax';
import { apiPages } from './api-pages';
import { readDocsJson } from './docs-json';

const LEGACY_SNIPPET = /<Snippet\s+file=["']([^"'\n]+)["']/g;
const ENDPOINT = /(^|\s)(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS|TRACE|WEBHOOK)\s/i;

/** What holds for its pages wherever the site lies. */
export const PAGE_RULES = {
  name: 'mintlify',
  label: syntax.label,
  importsOnlyOwnFiles: true,
  refusesExportComments: true,
  readFragment: cleanId,
} satisfies Partial<CheckedPlatform>;

const platform: CheckedPlatform = {
  ...PAGE_RULES,
  syntax,
  firstRepeat: 2,
  dialect: () => STRICT_MDX,
  compile,
  explicitIds: { find: explicitIds, deepestHeading: DEEPEST_HEADING_WITH_ID },
  variablesFile: 'docs.json',
  anchorsOf({ text, frontmatter }) {
    const isFromSpec = ['openapi', 'asyncapi', 'openapi-schema'].some((key) => frontmatter?.data[key]);
    return isFromSpec || !compile(text).tree ? undefined : [...anchorsIn(text)];
  },
};

export function mintlifySite(files: SiteFiles): SiteModel {
  const config = lazy(() => readDocsJson(files));
  const apiPage = lazy(() => apiPages(config().specs, files));
  return routedSite(files, {
    platform,
    config,
    published: () => publishedAmong(files.list(), readOrNothing(files, '.mintignore') ?? ''),
    otherIncludes: (text) =>
      text.includes('<Snippet')
        ? [...text.matchAll(LEGACY_SNIPPET)].flatMap(([, file]) => [`/_snippets/${file}`, `/snippets/${file}`])
        : [],
    makesPage: (path) => apiPage()(path),
    isMadeEntry: (entry) => ENDPOINT.test(entry),
  });
}
