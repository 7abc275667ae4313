import { rangeOf, walk } from '../../../markdown/parse';
import { plainTextOf } from '../../../markdown/plain-text';
import { edit, insertion } from '../../../rules/layout';
import { holdsOnlyWords } from '../../../rules/markdown/title';
import type { Rule } from '../../../rules/page';
import { prefixBeside } from '../../../rules/position';
import { tagsFor } from '../../../rules/tag-edits';

export const captions: Rule = {
  id: 'caption',
  title: 'Caption',
  description: 'Frames an image with its caption, which Notion exports as the alt text and again as a paragraph.',
  apply(page) {
    const { document } = page;
    walk(document.tree, (parent) => {
      if (parent.type !== 'root' && parent.type !== 'listItem') return;
      for (const [index, block] of parent.children.entries()) {
        const next = parent.children[index + 1];
        const [image, more] = block.type === 'paragraph' ? block.children : [];
        if (image?.type !== 'image' || more || next?.type !== 'paragraph') continue;
        const caption = plainTextOf(document, rangeOf(next));
        if (caption !== image.alt?.trim() || !holdsOnlyWords(document, rangeOf(next))) continue;
        const { start, end } = rangeOf(image);
        const tags = tagsFor(page, { type: 'frame', caption });
        const newLine = `\n${prefixBeside(document, { start, end })}`;
        const edits = [
          insertion(start, tags.open + newLine),
          edit({ start: end, end: rangeOf(next).end }, newLine + tags.close),
        ];
        page.propose({ summary: `Frame the image with “${caption}”`, edits });
      }
    });
  },
};
