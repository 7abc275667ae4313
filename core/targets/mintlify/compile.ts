import { readFrontmatter } from '../../markdown/frontmatter';
import { tryStatements } from '../../markdown/javascript';
import { ParseError, parseMdx, rangeOf, type Root } from '../../markdown/parse';
import { splice } from '../../model/apply';
import type { Range } from '../../model/change';
import type { OutputFault } from '../types';
import { explicitIds } from './headings';

/** A page as Mintlify parses it. Each `{#id}` is blanked in the tree, and listed in `ids`. */
export interface Compiled {
  tree?: Root;
  ids: (Range & { id: string })[];
  fault?: OutputFault;
}

let last: { text: string; compiled: Compiled } | undefined;

/** Several questions are asked of one output in a row, so the last answer is kept. */
export function compile(text: string): Compiled {
  if (last?.text !== text) last = { text, compiled: parse(text) };
  return last.compiled;
}

function parse(text: string): Compiled {
  const ids = explicitIds(text);
  const blanks = ids.map(({ start, end }) => ({ start, end, text: ' '.repeat(end - start) }));
  try {
    const tree = parseMdx(splice(text, blanks), { math: true });
    return { tree, ids, fault: frontmatterFault(text) ?? scriptFault(tree) };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { ids, fault: { offset: error.offset, message: error.message } };
  }
}

function frontmatterFault(text: string): OutputFault | undefined {
  const error = readFrontmatter(text)?.error;
  return error && { offset: error.offset, message: `The frontmatter is not valid YAML: ${error.message}` };
}

/** The parser takes an import or an export on trust. */
function scriptFault(tree: Root): OutputFault | undefined {
  const broken = tree.children.find((node) => node.type === 'mdxjsEsm' && !Array.isArray(tryStatements(node.value, 0)));
  return broken && { offset: rangeOf(broken).start, message: 'This import or export is not valid JavaScript' };
}
