import { escapeUTF8 } from 'entities';
import { svgAttribute } from '../markdown/jsx-props';
import type { Raw, RawTag } from '../rules/preview-syntax';
import { isTag } from './raw';

function write(raw: Raw): string {
  if (!isTag(raw)) return escapeUTF8(raw);
  const children = raw.children.map(write).join('');
  // Markdown makes paragraphs of a drawing's lines.
  if (raw.name === 'p' || !/^[a-z]+$/i.test(raw.name)) return children;
  const attributes = Object.entries(raw.props).flatMap(([name, value]) => {
    const attribute = svgAttribute(name).replace('xlink:', '');
    const isPlain = /^[a-z][\w-]*$/i.test(attribute) && (typeof value === 'string' || typeof value === 'number');
    return isPlain ? ` ${attribute}="${escapeUTF8(String(value))}"` : [];
  });
  return `<${raw.name}${attributes.join('')}>${children}</${raw.name}>`;
}

/** An inline `<svg>` as an image, in which a browser runs and fetches nothing. */
export function drawingUrl(tag: RawTag): string {
  const drawing = write({ ...tag, props: { ...tag.props, xmlns: 'http://www.w3.org/2000/svg' } });
  return `data:image/svg+xml,${encodeURIComponent(Buffer.from(drawing).toString())}`;
}
