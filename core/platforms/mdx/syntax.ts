import { slug } from 'github-slugger';
import { isHtmlName } from '../../markdown/elements';
import type { FenceOptions, TargetSyntax } from '../../model/constructs';
import { isNoRunWord } from '../../model/no-run';
import { REACT_NAMES } from '../../rules/components';
import { COMPONENTS, write } from './components';

/** The words that Nextra and most Shiki and rehype plugins read. */
function fenceMeta({ title, highlight, lineNumbers, wrap }: FenceOptions): string[] {
  return [
    title && `title="${title.replaceAll('"', "'")}"`,
    highlight && `{${highlight}}`,
    lineNumbers && 'showLineNumbers',
    wrap && 'wrap',
  ].filter((word): word is string => !!word);
}

export const syntax: TargetSyntax = {
  label: 'MDX',
  write,
  components: COMPONENTS,
  globals: REACT_NAMES,
  keepsBlockTag: isHtmlName,
  fenceMeta,
  understandsFenceToken: (token) => /^(showLineNumbers|wrap|twoslash|\{[\d,-]+\})$/.test(token) || isNoRunWord(token),
  frontmatterKeys: {
    sidebarLabel: 'sidebarTitle',
    hidden: 'hidden',
    known: new Set(['title', 'description', 'sidebarTitle', 'hidden']),
  },
  bareSnippetProps: false,
  headingId: (words) => slug(words.trim()),
  // Without a plugin, `{#id}` is an expression that does not parse.
  explicitIdCheck: () => () => false,
};
