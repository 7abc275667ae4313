import type { DocParts } from '../../language';
import type { Outcome, Parameter } from '../../types';
import { fenceTracker } from '../shared/fences';

const FIELD = /^(\s*)[-*+]\s+(?:(parameter)\s+)?`?(\w+)`?\s*:(.*)/i;

/** Reads the `- Parameter`, `- Parameters`, `- Returns` and `- Throws` items of Swift's Markdown. */
export function parseSwiftDoc(text: string): DocParts {
  const prose: string[] = [];
  const parameters: Parameter[] = [];
  const throws: Outcome[] = [];
  let returns: Outcome | undefined;
  let current: Parameter | Outcome | undefined;
  let listIndent = Infinity;
  const isFenced = fenceTracker();
  for (const line of text.split('\n')) {
    const [, indent = '', single, name = '', rest = ''] = (isFenced(line) ? null : FIELD.exec(line)) ?? [];
    const description = rest.trim();
    const keyword = name.toLowerCase();
    if (single || (name && indent.length > listIndent)) parameters.push((current = { name, description }));
    else if (keyword === 'parameters') [current, listIndent] = [undefined, indent.length];
    else if (keyword === 'returns') returns = current = { description };
    else if (keyword === 'throws') throws.push((current = { description }));
    else if (current && /^\s+\S/.test(line)) current.description = `${current.description} ${line.trim()}`.trim();
    else if (line.trim()) {
      prose.push(line);
      [current, listIndent] = [undefined, Infinity];
    } else if (!current || prose.at(-1)) prose.push(line);
  }
  return { description: prose.join('\n').trim(), parameters, returns, throws };
}
