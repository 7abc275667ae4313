// Usage: node bench/remark-parse.js LIST. Parses each file that the list names, and does nothing else.
import { readFileSync } from 'node:fs';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkMdx from 'remark-mdx';
import remarkParse from 'remark-parse';
import { unified } from 'unified';

const parser = unified().use(remarkParse).use(remarkMdx).use(remarkGfm).use(remarkFrontmatter).freeze();
for (const file of readFileSync(process.argv[2], 'utf8').split('\n')) {
  const text = readFileSync(file, 'utf8');
  try {
    parser.parse(text);
  } catch {
    // Many real pages are not valid MDX. Stopping early on one only favours remark.
  }
}
