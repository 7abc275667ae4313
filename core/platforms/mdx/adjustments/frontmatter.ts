import { stringify } from 'yaml';
import { isPlainMarkdown, type Document } from '../../../markdown/document';
import { yamlString } from '../../../markdown/frontmatter';
import { rangeOf } from '../../../markdown/parse';
import { wordsUnder } from '../../../markdown/plain-text';
import type { Adjuster } from './adjuster';

const MAX_DESCRIPTION = 160;
/** A compiler with no frontmatter plugin reads the block as MDX, in which these start code or a tag. */
const STARTS_CODE = /[{<]/;

/** For YAML whose strings are all in double quotes. An empty map's `{}` is an empty expression, which is harmless. */
const escaped = (yaml: string): string => yaml.replace(/(?<!: )\{|\{(?!\}$)/gm, '\\x7B').replaceAll('<', '\\x3C');
const scalar = (text: string): string => (STARTS_CODE.test(text) ? escaped(JSON.stringify(text)) : yamlString(text));

/** The first paragraph that is only prose, cut at a sentence or a word. */
function summaryOf(document: Document): string | undefined {
  for (const node of document.tree.children) {
    if (node.type !== 'paragraph' || !isPlainMarkdown(document, rangeOf(node))) continue;
    if (node.children.some(({ type }) => type === 'inlineMath')) continue;
    const words = wordsUnder(node).replace(/\s+/g, ' ').trim();
    if (words.length > MAX_DESCRIPTION) {
      const head = words.slice(0, MAX_DESCRIPTION).replace(/\p{Surrogate}$/u, '');
      return /^.{40,}[.!?。](?= |$)/.exec(head)?.[0] ?? `${head.replace(/\s+\S*$/, '')}…`;
    }
    if (words !== '') return words;
  }
  return undefined;
}

export const frontmatterDefaults: Adjuster = {
  id: 'frontmatter-default',
  title: 'Title and description',
  description: 'Gives a page the title or the description that it lacks. A value that it has stays.',
  adjust({ document, page }) {
    const { frontmatter, bodyStart } = document;
    const data = frontmatter?.data ?? {};
    const isFlowMap = frontmatter?.entries.length === 0 && Object.keys(data).length > 0;
    if (!page || frontmatter?.error || isFlowMap) return [];
    const title = String(data.title ?? page.title);
    const missing = ['title', 'description'].filter((key) => !Object.hasOwn(data, key));
    if (missing.length === 0) return [];
    const lines = missing
      .map((key) => `${key}: ${scalar(key === 'title' ? title : page.description || summaryOf(document) || title)}\n`)
      .join('');
    const at = frontmatter?.body.end ?? bodyStart;
    const edits = [{ start: at, end: at, text: frontmatter ? lines : `---\n${lines}---\n\n` }];
    return [{ summary: `Add a ${missing.join(' and a ')}`, edits }];
  },
};

export const frontmatterEscapes: Adjuster = {
  id: 'frontmatter-escape',
  title: 'Frontmatter that reads as MDX',
  description:
    'Spells { and < as YAML escapes, so that the page compiles with no frontmatter plugin. Values stay equal.',
  adjust({ document: { text, frontmatter } }) {
    return (frontmatter?.entries ?? []).flatMap(({ name, key, lines }) => {
      if (!STARTS_CODE.test(text.slice(key.end, lines.end))) return [];
      const options = { defaultStringType: 'QUOTE_DOUBLE', defaultKeyType: 'PLAIN', doubleQuotedAsJSON: true } as const;
      const entry = stringify({ key: frontmatter?.data[name] }, { ...options, lineWidth: 0 }).slice('key'.length);
      return [
        { summary: `Escape { and < in ${name}`, edits: [{ start: key.end, end: lines.end, text: escaped(entry) }] },
      ];
    });
  },
};
