import type { FenceOptions, TargetSyntax } from '../../../model/constructs';
import { REACT_NAMES } from '../../../rules/components';
import { isFenceOption } from '../fences';
import { DEEPEST_HEADING_WITH_ID, explicitIdCheck, headingSlug, typeset } from '../headings';
import { BLOCK_TAGS, COMPONENTS, write } from './components';

const FRONTMATTER_KEYS = `title description sidebarTitle icon iconType tag hidden noindex searchable boost deprecated
  hideFooterPagination hideApiMarker related contextual groups keywords mode url openapi timestamp lastUpdatedDate
  og:title og:description og:image`;

function fenceMeta({ title, highlight, lineNumbers, wrap }: FenceOptions): string[] {
  return [
    title && `title="${title.replaceAll('"', "'")}"`,
    highlight && `highlight={${highlight}}`,
    lineNumbers && 'lines',
    wrap && 'wrap',
  ].filter((word): word is string => !!word);
}

export const syntax: TargetSyntax = {
  label: 'Mintlify',
  write,
  components: COMPONENTS,
  globals: REACT_NAMES,
  keepsBlockTag: (name) => BLOCK_TAGS.has(name),
  fenceMeta,
  understandsFenceToken: isFenceOption,
  frontmatterKeys: { sidebarLabel: 'sidebarTitle', hidden: 'hidden', known: new Set(FRONTMATTER_KEYS.split(/\s+/)) },
  bareSnippetProps: true,
  headingId: (words, depth) => (depth <= DEEPEST_HEADING_WITH_ID ? headingSlug(typeset(words)) : undefined),
  explicitIdCheck,
};
