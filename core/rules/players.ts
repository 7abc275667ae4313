import { writeProps } from '../markdown/escape';

/** The address of a page, and that of the player for it. */
const PLAYERS: [page: RegExp, player: string][] = [
  [
    /^https?:\/\/(?:(?:www\.|m\.)?youtube\.com\/(?:watch\?(?:.*&)?v=|embed\/|shorts\/|live\/)|youtu\.be\/)([\w-]+).*/,
    'https://www.youtube.com/embed/$1',
  ],
  [/^https?:\/\/(?:www\.)?vimeo\.com\/(\d+)(?:\?.*)?$/, 'https://player.vimeo.com/video/$1'],
  [/^https?:\/\/(?:www\.)?vimeo\.com\/(\d+)\/([\da-f]+).*/, 'https://player.vimeo.com/video/$1?h=$2'],
  [/^https?:\/\/(?:www\.)?loom\.com\/share\/(\w+).*/, 'https://www.loom.com/embed/$1'],
  [/^https?:\/\/codepen\.io\/([\w-]+)\/pen\/([\w/]+).*/, 'https://codepen.io/$1/embed/$2'],
  [/^https:\/\/drive\.google\.com\/file\/d\/([\w-]+).*/, 'https://drive.google.com/file/d/$1/preview'],
];

/** The address that shows a video or a demo within a page, for the hosts that have one. */
export function playerAddress(url: string): string | undefined {
  const found = PLAYERS.find(([page]) => page.test(url));
  const player = found && url.replace(...found);
  const start = /[?&]t=(\d+)s?(?:&|$)/.exec(url)?.[1];
  return player && start && !player.includes('?') ? `${player}?start=${start}` : player;
}

export const writePlayer = (src: string, title: string): string =>
  `<iframe${writeProps({ src, title, width: '100%', height: '400', allowFullScreen: true })} />`;
