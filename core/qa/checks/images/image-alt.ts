import { rangeOf, walk } from '../../../markdown/parse';
import type { Check } from '../../types';

/** A spread, which has no name, may hold the text. */
const DESCRIBES = new Set(['alt', 'aria-label', 'aria-hidden', '']);

export const imageAlt: Check = {
  id: 'image-alt',
  title: 'Image has no alt text',
  severity: 'warning',
  help: {
    text: 'Screen readers and search need words for an image. For one that only decorates, write `<img alt="" />`.',
    examples: [
      { bad: '![](/editor.png)\n', good: '![The editor](/editor.png)\n', files: { 'editor.png': '' } },
      {
        bad: '<img src="/editor.png" />\n',
        good: '<img src="/editor.png" alt="The editor" />\n',
        files: { 'editor.png': '' },
      },
    ],
  },
  run({ text, document }, report) {
    const message = 'This image has no alt text. Say in a few words what it shows.';
    for (const { name, role, attributes, start, end } of document.tags) {
      if (name === 'img' && role !== 'close' && !attributes.some((each) => DESCRIBES.has(each.name)))
        report({ start, end, message });
    }
    if (!/!\[\s*\]/.test(text)) return;
    walk(document.tree, (node) => {
      if ((node.type === 'image' || node.type === 'imageReference') && !node.alt?.trim())
        report({ ...rangeOf(node), message });
    });
  },
};
