import { readFrontmatter } from '../../markdown/frontmatter';
import { tryStatements } from '../../markdown/javascript';
import { ParseError, parseMdx, rangeOf, type ParseOptions, type Root } from '../../markdown/parse';
import type { OutputFault } from '../types';

export interface StrictParse {
  tree?: Root;
  fault?: OutputFault;
}

export function strictParse(text: string, options: ParseOptions): StrictParse {
  try {
    const tree = parseMdx(text, options);
    return { tree, fault: frontmatterFault(text) ?? scriptFault(tree) };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { fault: { offset: error.offset, message: error.message } };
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
