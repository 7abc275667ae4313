import { z } from 'zod';
import { staysInside } from '../files/write';
import { refuseConflict } from '../model/conflict-markers';
import { messageOf, UserError } from '../model/errors';

export const STATE_VERSION = 1;

const targetPath = z.string().refine(staysInside, 'names a path outside the target folder');

const anchor = z.strictObject({
  before: z.string(),
  text: z.string(),
  after: z.string(),
  rival: z.tuple([z.int(), z.int(), z.int()]).optional(),
  twin: z.tuple([z.int(), z.int()]).optional(),
});

const decision = z.strictObject({
  rule: z.string(),
  /** `pending` holds a change open against a standing decision. */
  state: z.enum(['accepted', 'rejected', 'pending']),
  /** A fingerprint of the output that was approved. */
  output: z.string(),
  /** No other change on the page had this construct, so it is known by that alone. */
  sole: z.boolean().optional(),
});

const handEdit = z.strictObject({
  /** In the source. */
  at: anchor,
  text: z.string(),
  /** The rest of its first and last lines in the output, to show whole lines in a conflict. */
  around: z.tuple([z.string(), z.string()]),
  /** Set when the text replaces one edit of a change. */
  change: z
    .strictObject({
      id: z.string(),
      rule: z.string(),
      sole: z.boolean().optional(),
      part: z.int(),
      proposed: z.string(),
    })
    .optional(),
});

const comment = z.strictObject({
  id: z.string(),
  text: z.string(),
  resolved: z.boolean().optional(),
  /** A line of the output. */
  at: anchor.extend({ firstLine: z.int().optional() }).optional(),
});

const fix = z.strictObject({
  id: z.string(),
  rule: z.string(),
  summary: z.string(),
  risk: z.enum(['safe', 'review']),
  state: z.enum(['accepted', 'rejected']),
  /** No other fix on the page made the same edits, so it is known by those alone. */
  sole: z.boolean().optional(),
  /** Of an accepted fix: where each edit is in the output, what it replaced, and what the check proposed. */
  parts: z.array(z.strictObject({ at: anchor, was: z.string(), proposed: z.string() })).optional(),
});

const written = z.strictObject({
  path: targetPath,
  hash: z.string(),
  /** False when the file was there before Galley. */
  created: z.boolean(),
  /** The hash of what this write replaced. */
  over: z.string().optional(),
  /** Earlier places of the page, which Galley has removed. */
  removed: z.array(targetPath).optional(),
});

// The order of keys here is their order in the file.
const pageState = z.strictObject({
  version: z.literal(STATE_VERSION),
  /** Of the source as it was last reviewed. */
  sourceHash: z.string().optional(),
  /** The source hash at which the whole page was last decided. */
  decidedAt: z.string().optional(),
  /** The source hash at which a person ticked "manually checked". */
  checkedAt: z.string().optional(),
  movedFrom: z.array(z.strictObject({ path: z.string(), url: z.string().optional() })).optional(),
  written: written.optional(),
  decisions: z.record(z.string(), decision).default({}),
  edits: z.array(handEdit).default([]),
  fixes: z.array(fix).default([]),
  /** After a page is mended in place: text that a person chose, which must not be proposed away again. */
  kept: z.array(z.strictObject({ rule: z.string().optional(), at: anchor })).default([]),
  comments: z.array(comment).default([]),
  /** While its file is being written: the state that takes over once the file, by any of its names, has this hash. */
  next: z.strictObject({ paths: z.array(targetPath), hash: z.string(), state: z.string() }).optional(),
});

export type PageState = z.output<typeof pageState>;
export type StoredDecision = z.output<typeof decision>;
export type HandEdit = z.output<typeof handEdit>;
export type StoredComment = z.output<typeof comment>;
export type StoredFix = z.output<typeof fix>;
export type Written = z.output<typeof written>;

export function emptyState(): PageState {
  return { version: STATE_VERSION, decisions: {}, edits: [], fixes: [], kept: [], comments: [] };
}

/** Nothing in it is tied to a place in the page's text. */
export const isPlainState = ({ edits, fixes, kept, comments }: PageState): boolean =>
  edits.length + fixes.length + kept.length === 0 && comments.every(({ at }) => !at);

export function parseState(text: string, file: string): PageState {
  const refuse = (problem: string): UserError => new UserError(`${file} ${problem} Galley will not overwrite it.`);
  refuseConflict(text, file);
  let data: unknown;
  try {
    data = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw refuse(`is not valid JSON (${messageOf(error)}). Restore it from git, or delete it to start the page again.`);
  }
  const version = (data as { version?: unknown } | null)?.version;
  if (typeof version === 'number' && version > STATE_VERSION) {
    throw refuse(`was saved by a newer Galley (format ${version}). Upgrade Galley to read it.`);
  }
  const result = pageState.safeParse(data);
  if (result.success) return result.data;
  const problems = result.error.issues.map(({ path, message }) => `${path.join('.') || 'the file'}: ${message}`);
  throw refuse(`is damaged (${problems.join('; ')}). Restore it from git, or delete it to start the page again.`);
}

/** The same state always gives the same bytes. Undefined when there is nothing to keep. */
export function formatState(state: PageState): string | undefined {
  const decisions = Object.fromEntries(Object.entries(state.decisions).sort(([a], [b]) => (a < b ? -1 : 1)));
  const entries = Object.entries(pageState.shape).flatMap(([key, schema]): [string, unknown][] => {
    const value = key === 'decisions' ? decisions : state[key as keyof PageState];
    const isEmpty = value === undefined || (typeof value === 'object' && Object.keys(value).length === 0);
    return isEmpty ? [] : [[key, schema.parse(value)]];
  });
  if (entries.every(([key]) => key === 'version' || key === 'sourceHash')) return undefined;
  return `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`;
}
