import type { Check } from '../types';

const indented = (text: string): string => text.trimEnd().replace(/^(?=.)/gm, '    ');

/** A check's help as Markdown that also reads well as plain text. */
export function helpOf({ id, title, severity, help }: Check): string {
  const examples = help.examples.flatMap(({ bad, good }) => ['Reported:', indented(bad), 'Fine:', indented(good)]);
  return [`${id}: ${title} (${severity} by default)`, help.text, ...examples].join('\n\n');
}
