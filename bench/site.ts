// A made-up Docusaurus site of any size. The same size always gives the same bytes.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';

const PAGES_A_FOLDER = 25;
const FOLDERS_A_SECTION = 8;
const NOUNS =
  'account agent alert backup bucket cache cluster console domain event gateway index invoice job key metric network policy project queue region release role schema secret session stream token volume webhook'.split(
    ' ',
  );
const VERBS =
  'archive check configure connect create deploy export import monitor move pause restore rotate share'.split(' ');
const CALLOUTS = ['note', 'tip', 'info', 'warning', 'danger'];
export const CONFIG = `module.exports = {
  title: 'Benchmark',
  url: 'https://docs.example.com',
  baseUrl: '/',
  presets: [['classic', { docs: {} }]],
};
`;

const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

function pathOf(index: number): string {
  const folder = Math.floor(index / PAGES_A_FOLDER);
  const name = `${VERBS[index % VERBS.length]}-${NOUNS[index % NOUNS.length]}-${index}`;
  return `docs/section-${Math.floor(folder / FOLDERS_A_SECTION)}/topic-${folder}/${name}.${index % 4 === 0 ? 'mdx' : 'md'}`;
}

function pageText(index: number, total: number): string {
  let seed = index + 1;
  const below = (limit: number): number => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * limit);
  const one = (words: string[]): string => words[below(words.length)] ?? '';
  const task = (): string => `${one(VERBS)} the ${one(NOUNS)}`;
  const sentence = (): string =>
    `${capital(task())} before you ${task()}, or the \`${one(NOUNS)}\` keeps its ${one(NOUNS)}.`;
  const paragraph = (): string => Array.from({ length: 2 + below(3) }, sentence).join('\n');
  const link = (): string => {
    const address = posix.relative(posix.dirname(pathOf(index)), pathOf(below(total)));
    return `See [how to ${task()}](./${address}${below(3) === 0 ? '#overview' : ''}).`;
  };
  const code = (): string =>
    `\`\`\`js title="${one(NOUNS)}.js"\nconst client = connect(${below(9000)});\n// highlight-next-line\nawait client.${one(VERBS)}('${one(NOUNS)}');\n\`\`\``;
  const callout = (): string =>
    `:::${one(CALLOUTS)}${below(3) === 0 ? ` ${capital(task())}` : ''}\n\n${sentence()}\n\n:::`;
  const table = (): string =>
    ['| Option | Meaning |', '| --- | --- |', ...[1, 2, 3].map(() => `| \`${one(NOUNS)}\` | ${sentence()} |`)].join(
      '\n',
    );
  const details = (): string => `<details>\n<summary>${capital(task())}</summary>\n\n${paragraph()}\n\n</details>`;
  const image = (): string => `![The ${one(NOUNS)} screen](/img/screen.svg)`;
  const tab = (label: string): string => `<TabItem value="${label}" label="${label}">\n\n${code()}\n\n</TabItem>`;

  const isMdx = index % 4 === 0;
  const title = `${capital(task())} ${index}`;
  const blocks = [
    `---\ntitle: ${title}\ndescription: How to ${task()}.\nsidebar_position: ${index % PAGES_A_FOLDER}\n---`,
    ...(isMdx ? ["import Tabs from '@theme/Tabs';\nimport TabItem from '@theme/TabItem';"] : []),
    ...[`# ${title}`, '## Overview', paragraph(), callout(), link()],
    ...(isMdx ? [`<Tabs>\n${tab('Node')}\n${tab('Deno')}\n</Tabs>`] : []),
    ...(index % 20 === 0 ? [`<PlanBadge plan="${one(NOUNS)}" />`] : []),
  ];
  // Most pages are short, and one in fifty is a long reference.
  for (let left = index % 50 === 0 ? 30 : 2 + below(4); left > 0; left--) {
    const extra = [code, code, callout, table, details, image][below(6)] ?? code;
    blocks.push(`## ${capital(task())}, step ${left}`, `${paragraph()} ${link()}`, extra());
  }
  return `${blocks.join('\n\n')}\n`;
}

export function writeInto(root: string, path: string, text: string): void {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text);
}

export function generateSite(root: string, pages: number): void {
  writeInto(root, 'docusaurus.config.js', CONFIG);
  writeInto(root, 'static/img/screen.svg', '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>\n');
  for (let index = 0; index < pages; index++) writeInto(root, pathOf(index), pageText(index, pages));
}
