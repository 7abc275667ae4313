import type { ConstructReader } from './syntax';

const MARK = /(?<=>[ \t]*)\[!(?:note|tip|important|warning|caution)\]/iy;

/** GitHub's `[!NOTE]` gives a quote its colour, and is not part of its text. */
export const readAlertMark: ConstructReader = ({ at, cursor }) => {
  const mark = cursor.match(MARK, at);
  return mark ? at + mark[0].length : undefined;
};
