import type { CalloutKind } from '../../model/constructs';
import type { Nesting } from '../fragment';
import type { Rule } from '../page';
import { proposeQuoteCallouts } from '../quote-callout';

export const ALERT = /^\[!(?<type>note|tip|important|warning|caution)\][ \t]*/i;
export const ALERT_KINDS: Record<string, CalloutKind> = {
  note: 'note',
  tip: 'tip',
  important: 'info',
  warning: 'warning',
  caution: 'danger',
};

export const alerts: Rule<Nesting> = {
  id: 'alert',
  title: 'Alert',
  description: 'Writes a quote that starts with [!NOTE], [!TIP], [!IMPORTANT], [!WARNING] or [!CAUTION] as a callout.',
  apply(page, nesting) {
    proposeQuoteCallouts(page, nesting, (line) => {
      const [mark = '', type = ''] = ALERT.exec(line) ?? [];
      const kind = ALERT_KINDS[type.toLowerCase()];
      return kind && { kind, markLength: mark.length };
    });
  },
};
