import { attributeOf, contentOf } from '../../../markdown/elements';
import { escapeDestination, escapeText, writeProps } from '../../../markdown/escape';
import { plainTextOf } from '../../../markdown/plain-text';
import { newAddress } from '../../../rules/address';
import { blockEdits, edit } from '../../../rules/layout';
import { replaceTags, tagsFor } from '../../../rules/tag-edits';
import type { ReadMeRule } from '../context';

export const imageComponents: ReadMeRule = {
  id: 'image-component',
  title: 'Image component',
  description: 'Writes <Image> as a plain image, in a frame where it has a caption.',
  apply(page, { scope }) {
    const { document, text } = page;
    for (const element of page.elements()) {
      const [src, alt, title, width, caption] = ['src', 'alt', 'title', 'width', 'caption'].map(
        (name) => attributeOf(element, name)?.text || undefined,
      );
      if (element.name !== 'Image' || !src || scope.declares('Image')) continue;
      const { href, risk } = newAddress(page, element.open, src, 'embed');
      const size = /^\d+(%|px)?$/.test(width ?? '') ? width : undefined;
      const isPlain = size === undefined && title === undefined && element.parent === undefined;
      const image = isPlain
        ? `![${escapeText(alt ?? '')}](${escapeDestination(href)})`
        : `<img${writeProps({ src: href, alt, title, width: size })} />`;
      const content = contentOf(element);
      const words = plainTextOf(document, content);
      const isPlainCaption = words === text.slice(content.start, content.end).trim().replace(/\s+/g, ' ');
      const shown = isPlainCaption && words && !caption?.includes(words) ? `${caption ?? ''} ${words}`.trim() : caption;
      const frame = tagsFor(page, { type: 'frame', caption: shown });
      // A caption with links or emphasis stays Markdown, under the image.
      const edits = !isPlainCaption
        ? replaceTags(document, element, { open: `${frame.open}\n${image}\n`, close: frame.close }, { block: true })
        : shown
          ? blockEdits(document, element, `${frame.open}\n${image}\n${frame.close}`)
          : [edit(element, image)];
      const removes = isPlainCaption && caption?.includes(words) ? [content] : [];
      page.claim(element);
      page.propose({ summary: `Write <Image> as a plain image`, edits, risk, removes, construct: element });
    }
  },
};
