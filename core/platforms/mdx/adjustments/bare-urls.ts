import { escapeDestination, escapeText } from '../../../markdown/escape';
import { rangeOf } from '../../../markdown/parse';
import type { Adjuster } from './adjuster';

export const bareUrls: Adjuster = {
  id: 'bare-url',
  title: 'Bare address with a brace',
  description: 'Writes as a link a bare address that holds a {, which would run as code without the GFM plugin.',
  adjust({ document: { text, links } }) {
    return links.flatMap((node) => {
      const range = rangeOf(node);
      const written = text.slice(range.start, range.end);
      if (node.type !== 'link' || !/^(https?:|www\.)\S*(?<!\\)\{/i.test(written)) return [];
      const edits = [{ ...range, text: `[${escapeText(written)}](${escapeDestination(node.url)})` }];
      return [{ summary: `Write ${written} as a link`, edits }];
    });
  },
};
