import { runGalley } from './cli';
import { commitAll, tempRepository } from './git';

export const sums = (name: string, more = '') => `def ${name}(a, b):\n    return a + b\n${more}`;

/** Its last commit renames `add_up` to `total`, and removes `halve`. */
export function staleRepository(frontmatter: (root: string) => string = () => '') {
  const root = tempRepository({ 'sums.py': sums('add_up', '\n\ndef halve(n):\n    return n / 2\n') });
  commitAll(root, {
    'docs/sums.md': `${frontmatter(root)}# Sums\n\n## Adding\n\nCall \`add_up\` with two numbers.\n\n## Halving\n\nUse \`halve\` to split a number.\n`,
    'docs/faq.md': '# Questions\n\nFor a sum, there is `add_up`.\n',
  });
  commitAll(root, { 'sums.py': sums('total') }, 'Rework the sums');
  return root;
}

/** What `galley drift` reports. */
export async function alertsIn(root: string) {
  const { stdout } = await runGalley(['drift', root, '--json']);
  return JSON.parse(stdout).alerts.map(({ file, symbol }) => `${file} ${symbol}`);
}
