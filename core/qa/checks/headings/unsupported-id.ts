import { ancestorsAt } from '../../../markdown/document';
import { quoteAttribute } from '../../../markdown/escape';
import { lineStart } from '../../../model/lines';
import { edit } from '../../../rules/layout';
import type { Check, CheckedPage, Problem } from '../../types';
import { fixOf } from '../fixes';

export const unsupportedId: Check = {
  id: 'heading-unsupported-id',
  title: 'Heading id that Mintlify cannot read',
  severity: 'error',
  help: {
    text: 'Mintlify reads `{#id}` on an H1 to H4 that is not indented, quoted or in a list. Elsewhere it drops the heading or fails to compile. The fix writes the id in a form that works there.',
    examples: [{ bad: '##### Limits {#limits}\n', good: '##### Limits <span id="limits" />\n' }],
  },
  run: (page, report) => unsupportedIds(page).forEach(report),
};

export function unsupportedIds(page: CheckedPage): Problem[] {
  const { document, text, platform } = page;
  if (!platform.syntax || document.headingIds.length === 0) return [];
  const understood = new Set(platform.explicitIds?.find(text).map(({ start }) => start));
  const accepts = platform.syntax.explicitIdCheck(text);
  return document.headingIds.flatMap(({ start, end, id }): Problem[] => {
    const heading = ancestorsAt(document, start).find((node) => node.type === 'heading');
    if (understood.has(start) && (heading?.depth ?? 1) <= (platform.explicitIds?.deepestHeading ?? 0)) return [];
    const pin = accepts(lineStart(text, start), id) ? `{#${id}}` : `<span id=${quoteAttribute(id)} />`;
    const isIgnored = text.startsWith('{/*', start) || text[start] === '\\';
    const effect = isIgnored ? 'does not read' : understood.has(start) ? 'drops a heading with' : 'cannot compile';
    const message = `${platform.label} ${effect} this id. Write it as ${pin}.`;
    const fix = fixOf(page, `Write the id as ${pin}`, [edit({ start, end }, pin)], 'safe');
    return [{ start, end, message, fix, ...(isIgnored && { severity: 'warning' }) }];
  });
}
