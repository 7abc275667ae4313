import { attributeOf } from '../../../markdown/elements';
import { writeProps } from '../../../markdown/escape';
import { rangeOf } from '../../../markdown/parse';
import { plainTextOf } from '../../../markdown/plain-text';
import type { Range } from '../../../model/change';
import { blockEdits } from '../../common/layout';
import type { Page } from '../../common/page';
import { selfClosed, tagsFor } from '../../common/tag-edits';
import type { ReadMeRule } from '../context';

const PLAYERS: [RegExp, string][] = [
  [
    /^https?:\/\/(?:youtu\.be\/|(?:www\.)?youtube\.com\/(?:watch\?(?:.*&)?v=|embed\/))([\w-]+)/,
    'https://www.youtube.com/embed/',
  ],
  [/^https?:\/\/(?:www\.)?vimeo\.com\/(\d+)/, 'https://player.vimeo.com/video/'],
  [/^https?:\/\/(?:www\.)?loom\.com\/share\/(\w+)/, 'https://www.loom.com/embed/'],
];

export const embeds: ReadMeRule = {
  id: 'embed',
  title: 'Embed',
  description: 'Writes an embed as a card that links to it, under its player where it is a video or a frame.',
  apply(page, { scope }) {
    for (const element of page.elements()) {
      const url = attributeOf(element, 'url', 'href')?.text;
      if (element.name !== 'Embed' || !url || scope.declares('Embed')) continue;
      const iframe = attributeOf(element, 'iframe');
      const isFrame = iframe !== undefined && !page.text.slice(iframe.start, iframe.end).includes('false');
      page.claim(element);
      proposeEmbed(page, element, url, attributeOf(element, 'title')?.text, isFrame);
    }
    for (const link of page.document.links) {
      if (link.type !== 'link' || link.title !== '@embed' || page.isTaken(rangeOf(link).start)) continue;
      const range = rangeOf(link);
      const mark = page.text.lastIndexOf('@embed', range.end);
      proposeEmbed(page, range, link.url, plainTextOf(page.document, range), false, [{ start: mark, end: range.end }]);
    }
  },
};

function proposeEmbed(
  page: Page,
  range: Range,
  url: string,
  named: string | undefined,
  isFrame: boolean,
  removes: Range[] = [],
): void {
  const title = named || url;
  const [player = isFrame ? url : undefined] = PLAYERS.flatMap(
    ([pattern, base]) =>
      pattern
        .exec(url)
        ?.slice(1)
        .map((id) => base + id) ?? [],
  );
  const card = selfClosed(tagsFor(page, { type: 'card', title, href: url }));
  const frame =
    player && `<iframe${writeProps({ src: player, title, width: '100%', height: '400', allowFullScreen: true })} />`;
  const edits = blockEdits(page.document, range, player === url ? `${frame}` : frame ? `${frame}\n\n${card}` : card);
  page.propose({ summary: `Write the embed of ${url}`, edits, removes });
}
