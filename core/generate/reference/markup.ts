import { escapeText, writeFence } from '../../markdown/escape';

export function code(text: string, inCell = false): string {
  const value = text.replace(/\s*\n\s*/g, ' ');
  if (value.trim() === '') return value;
  // No code span in a table can hold a backslash before a pipe.
  if (inCell && value.includes('\\|')) return `<code>${escapeText(value)}</code>`;
  const ticks = '`'.repeat((value.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0) + 1);
  const pad = /^`|`$/.test(value) ? ' ' : '';
  return ticks + pad + (inCell ? value.replaceAll('|', '\\|') : value) + pad + ticks;
}

/** Takes cells that are already escaped. A column with nothing in it is left out. */
export function table(header: string[], rows: string[][]): string {
  const used = header.map((_, column) => column).filter((column) => rows.some((row) => row[column]));
  if (used.length === 0) return '';
  const line = (cells: string[]): string => `| ${used.map((column) => cells[column] ?? '').join(' | ')} |`;
  return [header, header.map(() => '---'), ...rows].map(line).join('\n');
}

export const blocks = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join('\n\n');

export const section = (title: string, body: string): string => body && `${title}\n\n${body}`;

export const commands = (lines: string[]): string => (lines.length > 0 ? writeFence(lines.join('\n'), 'bash') : '');

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
