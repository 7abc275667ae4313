import { countTokens } from 'gpt-tokenizer/encoding/o200k_base';

export const ENCODING = 'o200k_base';

/** In a source file, `<|endoftext|>` is ordinary text. */
const AS_TEXT = { disallowedSpecial: new Set<string>() };

export const tokensIn = (text: string): number => countTokens(text, AS_TEXT);
