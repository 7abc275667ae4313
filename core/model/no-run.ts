/** The word on a fence's first line that keeps its example from being run. A migration must not drop it. */
export const isNoRunWord = (word: string): boolean => /^no-?run$/.test(word);
