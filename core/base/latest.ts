/** Keeps the answers for the latest few texts. Several steps in a row ask the same of one page, and must not change the answer. */
export function keepingLatest<T>(count: number, compute: (text: string) => T): (text: string) => T {
  const kept: { text: string; answer: T }[] = [];
  return (text) => {
    for (const known of kept) if (known.text === text) return known.answer;
    const answer = compute(text);
    if (kept.unshift({ text, answer }) > count) kept.pop();
    return answer;
  };
}
