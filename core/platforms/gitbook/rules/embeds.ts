import { posix } from 'node:path';
import { writeProps } from '../../../markdown/escape';
import type { Edit } from '../../../model/change';
import { decodePath, newAddress, splitAddress } from '../../../rules/address';
import { blockEdits } from '../../../rules/layout';
import type { Page } from '../../../rules/page';
import { playerAddress, writePlayer } from '../../../rules/players';
import { tagsFor } from '../../../rules/tag-edits';
import { isBlank, wrapBlock } from '../block-edits';
import { wholeOf, type Block } from '../blocks';
import type { GitbookRule } from '../context';

const VIDEO_FILE = /\.(mp4|webm|mov)$/i;

function playerFor(url: string): string | undefined {
  if (VIDEO_FILE.test(splitAddress(url).path)) return `<video controls${writeProps({ src: url })} />`;
  const src = playerAddress(url);
  return src && writePlayer(src, /codepen|google/.test(src) ? 'Embed' : 'Video');
}

function framed(page: Page, block: Block, player: string): Edit[] {
  const { open, close } = tagsFor(page, { type: 'frame', caption: block.attributes.caption || undefined });
  const frame = `${open}\n${player}\n${close}`;
  if (isBlank(page, block.content)) return blockEdits(page.document, wholeOf(block), frame);
  return wrapBlock(page, block, { open: `<div>\n${frame}`, close: '</div>' });
}

export const embeds: GitbookRule = {
  id: 'embed',
  title: 'Embed',
  description: 'Writes an embedded video or demo as its player, and any other embed as a card that links to it.',
  apply(page, { blocks }) {
    for (const block of blocks()) {
      const { name, open, attributes } = block;
      const url = attributes.url?.replace(/^<(.*)>$/, '$1');
      if (!url || (name !== 'embed' && !name.startsWith('@'))) continue;
      const player = playerFor(url);
      if (player) {
        const removes = player.startsWith('<iframe') ? [open] : [];
        page.propose({ summary: 'Embed the video', edits: framed(page, block, player), removes });
        continue;
      }
      const title = attributes.caption || decodePath(url.replace(/^https?:\/\/(www\.)?|\/$/g, ''));
      const edits = wrapBlock(page, block, { type: 'card', title, href: newAddress(page, open, url, 'link').href });
      page.propose({ summary: `Link to ${url}`, edits, risk: name === 'embed' ? 'safe' : 'review' });
      if (name !== 'embed') page.flag(open, `${name} showed this address inside the page. It is now a link.`, 'info');
    }
  },
};

export const files: GitbookRule = {
  id: 'file',
  title: 'File',
  description: 'Writes a file block as a card that links to the file, with its caption inside.',
  apply(page, { blocks }) {
    for (const block of blocks('file')) {
      const { src, caption } = block.attributes;
      if (!src) continue;
      const { href, risk } = newAddress(page, block.open, src, 'embed');
      const title = caption || decodePath(posix.basename(splitAddress(src).path));
      page.propose({ summary: `Link to ${title}`, edits: wrapBlock(page, block, { type: 'card', title, href }), risk });
    }
  },
};
