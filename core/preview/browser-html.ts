// HTML as a browser reads it, which is what a reader of an export saw.
import { runInNewContext } from 'node:vm';
import type { Element, RootContent } from 'hast';
import { find, html, svg, type Schema } from 'property-information';
import rehypeParse from 'rehype-parse';
import { unified } from 'unified';
import { MAX_NESTING } from '../markdown/limits';
import type { Raw, RawTag } from '../rules/preview-syntax';
import { rawTag } from './raw';

const MAX_PARSE_MS = 1000;

const processor = unified().use(rehypeParse, { fragment: true }).freeze();

/** hast has the names and values of DOM properties, and selectors name attributes. */
function attributesOf({ properties }: Element, schema: Schema): RawTag['props'] {
  return Object.fromEntries(
    Object.entries(properties).map(([name, value]) => {
      const { attribute, commaSeparated } = find(schema, name);
      const text = Array.isArray(value) ? value.join(commaSeparated ? ',' : ' ') : String(value);
      return [attribute, value === true ? '' : text];
    }),
  );
}

function rawsOf(nodes: RootContent[], at: number, depth: number, within: Schema): Raw[] {
  return nodes.flatMap((node): Raw[] => {
    if (node.type !== 'element') return node.type === 'text' ? [node.value] : [];
    if (depth > MAX_NESTING) throw new RangeError('The page is nested too deeply');
    // An element that the parser implied has no place of its own.
    const start = node.position?.start.offset ?? at;
    const schema = node.tagName === 'svg' ? svg : within;
    return [rawTag(node.tagName, start, attributesOf(node, schema), rawsOf(node.children, start, depth + 1, schema))];
  });
}

/**
 * Gives nothing for a page that is too deep, or too slow. The standard's way of mending bad markup takes quadratic
 * time, and its parser has no limits and no way to be stopped but that of `vm`.
 */
export function readAsBrowser(text: string): Raw[] | undefined {
  const read = (): Raw[] => rawsOf(processor.parse(text).children, 0, 1, html);
  try {
    return runInNewContext('read()', { read }, { timeout: MAX_PARSE_MS }) as Raw[];
  } catch (error) {
    const isSlow = (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
    if (isSlow || error instanceof RangeError) return undefined;
    throw error;
  }
}
