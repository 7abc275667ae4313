// Monaco's own MDX grammar never leaves an import with double quotes or a lone underscore, and its Markdown one reads
// frontmatter as a heading. These colour only what helps to read a diff, and hold no state but fences and frontmatter.
import type { languages } from 'monaco-editor/editor';

const page: languages.IMonarchLanguage = {
  start: 'first',
  tokenizer: {
    first: [
      [/^---\s*$/, { token: 'quiet', switchTo: '@frontmatter' }],
      [/(?=.)/, { token: '', switchTo: '@body' }],
    ],
    frontmatter: [
      [/^---\s*$/, { token: 'quiet', switchTo: '@body' }],
      [/^\s*[\w"'-][^:]*:/, 'key'],
      [/.+/, ''],
    ],
    body: [
      [/^[\s>]*(`{3,}|~{3,})[^`]*$/, { token: 'quiet', next: '@fence.$1' }],
      [/^#{1,6}\s.*/, 'heading'],
      [/^\s*:{3,}\w*/, 'tag'],
      [/^(?:import|export)\b/, 'tag'],
      [/\\./, ''],
      [/`[^`]+`/, 'code'],
      [/<!--.*?-->|\{\/\*.*?\*\/\}/, 'quiet'],
      [/<\/?[A-Za-z][\w.-]*>?|\/>/, 'tag'],
      [/(\]\()([^)\s]+)/, ['', 'key']],
      [/\w+/, ''],
    ],
    fence: [
      [/^[\s>]*(`{3,}|~{3,})\s*$/, { cases: { '$1~$S2.*': { token: 'quiet', next: '@pop' }, '@default': 'code' } }],
      [/.+/, 'code'],
    ],
  },
};

const json: languages.IMonarchLanguage = {
  tokenizer: {
    root: [
      [/"(?:[^"\\]|\\.)*"(?=\s*:)/, 'key'],
      [/"(?:[^"\\]|\\.)*"/, ''],
      [/[{}[\],:]/, 'quiet'],
    ],
  },
};

export const grammars = { page, json };

export function languageOf(path: string): keyof typeof grammars | 'plaintext' {
  if (/\.mdx?$/i.test(path)) return 'page';
  return /\.json$/i.test(path) ? 'json' : 'plaintext';
}
