import convert from 'npm-to-yarn';
import { readInfo, tokenValue } from '../../markdown/fence-info';
import { admonitionPreview, directiveMarkers } from '../../mdx/preview';
import { linesIn } from '../../preview/fences';
import type { PreviewSyntax, ShownCode } from '../../rules/preview-syntax';
import { readMagicComments } from './fences';
import { LABELS } from './rules/package-manager-fences';
import type { MarkdownOptions } from './site-types';

function shownCode(info: string, written: string, options: MarkdownOptions): ShownCode[] {
  const { language, tokens } = readInfo(info);
  const listed = tokens.find((token) => token.startsWith('{'));
  const magic = listed ? undefined : readMagicComments(written, options.magicComments);
  const comments = new Set(magic?.commentLines);
  const code = written
    .split('\n')
    .filter((_, index) => !comments.has(index))
    .join('\n');
  const shown = { code, language, highlighted: linesIn(listed ?? magic?.highlight ?? '', code) };
  const numbered = tokens.some((token) => token.startsWith('showLineNumbers'));
  if (tokens.join() !== 'npm2yarn') return [{ ...shown, title: tokenValue(tokens, 'title'), numbered }];
  return [
    { ...shown, title: 'npm' },
    ...options.npm2yarnConverters.map((manager) => ({
      ...shown,
      title: LABELS[manager],
      code: convert(code, manager),
    })),
  ];
}

/** How the classic theme shows a page. */
export const docusaurusPreview = (options: MarkdownOptions): PreviewSyntax => ({
  markers: directiveMarkers,
  tags: {
    Admonition: admonitionPreview,
    Tabs: { as: 'tabs', chosen: 'defaultValue', labels: 'values' },
    TabItem: { as: 'tab', title: 'label|value', open: 'default' },
    Details: { as: 'accordion', title: 'summary|<summary>', open: 'open' },
    CodeBlock: { as: 'code', language: 'language', title: 'title' },
    Link: { as: 'link', address: 'to|href' },
    Image: { as: 'image', address: 'img|src', title: 'alt' },
    ThemedImage: { as: 'image', address: 'sources', title: 'alt' },
    Head: { as: 'hidden' },
    'div.row': { as: 'columns' },
  },
  fence: (info, code) => shownCode(info, code, options),
  emoji: true,
  addressCalls: ['require', 'useBaseUrl'],
});
