import { readFrontmatter } from '../markdown/frontmatter';
import { tryStatements } from '../markdown/javascript';
import { ParseError, parseMdx, rangeOf, type ParseOptions, type Root } from '../markdown/parse';
import type { OutputFault } from './target';

export interface StrictParse {
  tree?: Root;
  fault?: OutputFault;
}

const MOST_PARTS = 50;

export function strictParse(text: string, options: ParseOptions): StrictParse {
  try {
    const tree = parseMdx(text, options);
    return { tree, fault: frontmatterFault(text) ?? scriptFault(text, tree) };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { fault: { offset: error.offset, message: error.message } };
  }
}

function frontmatterFault(text: string): OutputFault | undefined {
  const error = readFrontmatter(text)?.error;
  return error && { offset: error.offset, message: `The frontmatter is not valid YAML: ${error.message}` };
}

/** The parser takes an import or an export on trust, and cuts one short where a template in it has a line like another's start. */
function scriptFault(text: string, tree: Root): OutputFault | undefined {
  let start: number | undefined;
  let parts = 0;
  for (const node of tree.children.filter(({ type }) => type === 'mdxjsEsm')) {
    start ??= rangeOf(node).start;
    const statements = tryStatements(text.slice(start, rangeOf(node).end), 0);
    if (Array.isArray(statements)) [start, parts] = [undefined, 0];
    else if (statements !== 'incomplete' || ++parts === MOST_PARTS) break;
  }
  return start === undefined ? undefined : { offset: start, message: 'This import or export is not valid JavaScript' };
}
