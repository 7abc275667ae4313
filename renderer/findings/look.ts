import { CircleX, Info, TriangleAlert } from 'lucide-react';
import type { Finding, Severity } from '../../core/model/finding';
import type { Look } from '../ui/indicators';
import type { Tone } from '../ui/tone';

export const severityLooks: Record<Severity, Look> = {
  error: { icon: CircleX, tone: 'bad', label: 'Error' },
  warning: { icon: TriangleAlert, tone: 'warn', label: 'Warning' },
  info: { icon: Info, tone: 'neutral', label: 'Note' },
};

const WORST_FIRST: Severity[] = ['error', 'warning', 'info'];

export function worstFirst(findings: readonly Finding[]): Finding[] {
  return findings.toSorted((a, b) => WORST_FIRST.indexOf(a.severity) - WORST_FIRST.indexOf(b.severity));
}

export function toneOfWorst(findings: readonly Finding[]): Tone {
  return severityLooks[WORST_FIRST.find((level) => findings.some(({ severity }) => severity === level)) ?? 'info'].tone;
}
