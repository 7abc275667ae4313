// The description of the pull request. Nothing from the repository can format it, mention anyone or run a command.
import { oneLine } from '../base/words';
import { redact } from '../generate/redact';
import { code, counted } from '../generate/reference/markup';
import { fingerprint } from '../model/hash';
import type { HeldChange, OpenAlert, PullRequestContent } from './types';

// GitHub refuses a description of more than 65,536 characters.
const LONGEST_LIST = 24_000;
const LONGEST_TEXT = 400;
const LEVELS = ['CRITICAL', 'HIGH', 'UNVERIFIED', 'LOW'];
const [BEGIN, END] = ['<!-- galley:begin drift -->', '<!-- galley:end drift -->'];

const short = (text: string): string => oneLine(redact(text)).slice(0, LONGEST_TEXT);
const quoted = (text: string): string => code(short(text));

/** A forge finds mentions, references and addresses after it has read the Markdown, so they are also split. */
function inert(text: string): string {
  return text
    .replace(/[@#!%&~$^]|:(?=\S)|\bGH(?=-\d)|\bwww(?=\.)/gi, '$&\u200B')
    .replace(/[\\`*_[\]<>{}|~$&]/g, '\\$&');
}

function prose(text: string): string {
  const parts = short(text).split(/(?<!`)`([^`]+)`(?!`)/);
  return parts.map((part, index) => (index % 2 ? code(part) : inert(part))).join('');
}

const heldLine = ({ file, summary, byModel }: HeldChange): string =>
  `- ${quoted(file)}: ${prose(summary)}${byModel ? ' **Written by a model**, EVIDENCED in the code.' : ''}`;

function openLine({ level, file, line, section, message, commit }: OpenAlert): string {
  const where = quoted(`${file}:${line}`) + (section && `, ${quoted(section)}`);
  const cause = commit ? ` (${commit.id.slice(0, 10)} ${quoted(commit.subject)})` : '';
  return `- **${level}** ${where}: ${prose(message)}${cause}`;
}

function list(title: string, lines: string[]): string[] {
  if (lines.length === 0) return [];
  let size = 0;
  const shown = lines.filter((line) => (size += line.length + 1) <= LONGEST_LIST);
  const left = lines.length - shown.length;
  return [`## ${title}`, shown.join('\n'), ...(left > 0 ? [`And ${left} more: run \`galley drift\`.`] : [])];
}

/** The same for the same drift, whatever else has been committed and however a model words it. */
export const stampOf = ({ causes }: PullRequestContent): string =>
  `<!-- galley:drift ${fingerprint(causes.toSorted().join())} -->`;

/** `isPushed` is false when a person's commits keep Galley off the branch. */
export function bodyOf(proposal: PullRequestContent, commit: string, isPushed: boolean): string {
  const { held } = proposal;
  const open = proposal.open.toSorted((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level));
  const tally = `${counted(held.length, 'repair')}, and ${counted(open.length, 'alert')} for a person`;
  return [
    BEGIN,
    stampOf(proposal),
    `Galley compared the docs with the code at ${commit}: ${tally}.`,
    ...(isPushed ? [] : ['**This branch holds commits that Galley did not make, so Galley no longer pushes to it.**']),
    ...list(isPushed ? 'Repaired here' : 'Repairs that this branch may lack', held.map(heldLine)),
    ...list('For a person', open.map(openLine)),
    END,
  ].join('\n\n');
}

/** Keeps what people wrote around Galley's part. */
export function mergedBody(existing: string, body: string): string {
  const start = existing.indexOf(BEGIN);
  const end = existing.lastIndexOf(END);
  if (start < 0 || end < start) return `${existing}\n\n${body}`.trim();
  return existing.slice(0, start) + body + existing.slice(end + END.length);
}
