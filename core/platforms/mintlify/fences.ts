import { FENCE_WORD } from '../../markdown/fence-info';
import { isNoRunWord } from '../../model/no-run';

const OPTION = /^((lines|wrap|expandable|nocopy|twoslash)(=.*)?|(highlight|focus|icon)=.+)$/;

export const isFenceOption = (word: string): boolean => OPTION.test(word) || isNoRunWord(word);

export interface MintlifyFence {
  language: string;
  title?: string;
  /** Such as `1,3-4`. */
  highlight?: string;
  /** Every other option, as written. */
  options: string[];
}

/** Any word that is not an option becomes part of the block's title. */
export function readFenceInfo(info: string): MintlifyFence {
  const [language = '', ...words] = info.match(FENCE_WORD) ?? [];
  const isLines = (word: string): boolean => /^(highlight=|\{)/.test(word);
  const others = words.filter((word) => !isLines(word) && !word.startsWith('theme='));
  const title =
    others.find((word) => word.startsWith('title='))?.replace(/^title=(["']?)(.*)\1$/, '$2') ??
    others.filter((word) => !isFenceOption(word)).join(' ');
  const highlight = words.find(isLines)?.replace(/[^\d,-]/g, '');
  return { language, title: title || undefined, highlight, options: others.filter(isFenceOption) };
}
