import { find, hastToReact, html, svg, type Info } from 'property-information';
import styleToJs from 'style-to-js';

/** The library looks names up in a plain object, and gives nothing for one such as `constructor`. */
const lookUp = (schema: typeof html, name: string): Info | undefined => find(schema, name);

/** What SVG calls a prop. */
export const svgAttribute = (prop: string): string => lookUp(svg, prop)?.attribute ?? prop;

/** What React calls an HTML attribute. */
export function propName(attribute: string): string {
  const info = [html, svg].map((schema) => lookUp(schema, attribute)).find((each) => each?.space);
  return info ? (hastToReact[info.property] ?? info.property) : attribute;
}

/** A `style` attribute as JSX has it. CSS that cannot be read had no effect in a browser either. */
export function styleProp(css: string): string {
  const entries = Object.entries(declarationsOf(css)).map(
    ([name, value]) => `${/^[a-z]+$/i.test(name) ? name : JSON.stringify(name)}: ${JSON.stringify(value)}`,
  );
  return entries.length > 0 ? `style={{ ${entries.join(', ').replaceAll('|', '\\u007C')} }}` : '';
}

function declarationsOf(css: string): Record<string, string> {
  try {
    return styleToJs(css, { reactCompat: true });
  } catch {
    return css.includes(';') ? Object.assign({}, ...css.split(';').map(declarationsOf)) : {};
  }
}
