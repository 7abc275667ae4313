import { attributeOf } from '../../../markdown/elements';
import { rangeOf } from '../../../markdown/parse';
import { plainTextOf } from '../../../markdown/plain-text';
import type { Range } from '../../../model/change';
import { decodePath } from '../../../rules/address';
import { blockEdits } from '../../../rules/layout';
import type { Page } from '../../../rules/page';
import { playerAddress, writePlayer } from '../../../rules/players';
import { selfClosed, tagsFor } from '../../../rules/tag-edits';
import type { ReadMeRule } from '../context';

/** ReadMe keeps the player that it showed, percent-encoded, and most often within one of Embedly's. */
function storedPlayer(html = ''): string | undefined {
  const src = /<iframe\b[^>]*?\ssrc="([^"]+)"/.exec(decodePath(html))?.[1];
  const inner = src?.includes('embedly.com/') ? decodePath(/[?&;]src=([^&]+)/.exec(src)?.[1] ?? '') : src;
  return inner?.startsWith('https://') ? inner : undefined;
}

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
      const shown = isFrame ? url : storedPlayer(attributeOf(element, 'html')?.text);
      proposeEmbed(page, element, url, { title: attributeOf(element, 'title')?.text, shown });
    }
    for (const link of page.document.links) {
      if (link.type !== 'link' || link.title !== '@embed' || page.isTaken(rangeOf(link).start)) continue;
      const range = rangeOf(link);
      const mark = { start: page.text.lastIndexOf('@embed', range.end), end: range.end };
      proposeEmbed(page, range, link.url, { title: plainTextOf(page.document, range), removes: [mark] });
    }
  },
};

/** `shown` is the address of the player that ReadMe showed. */
type Embed = { title?: string; shown?: string; removes?: Range[] };

function proposeEmbed(page: Page, range: Range, url: string, { title: named, shown, removes }: Embed): void {
  const title = named || url;
  const player = playerAddress(url) ?? shown;
  const card = selfClosed(tagsFor(page, { type: 'card', title, href: url }));
  const frame = player && writePlayer(player, title);
  const edits = blockEdits(page.document, range, player === url ? `${frame}` : frame ? `${frame}\n\n${card}` : card);
  page.propose({ summary: `Write the embed of ${url}`, edits, removes });
}
