// What the commands that can use a model share.
import type { DriftPage } from '../core/drift';
import { Folder } from '../core/files/folder';
import {
  labelOf,
  modelSettingsFile,
  openModel,
  rewriteStale,
  suggestEdits,
  type Model,
  type ModelEdit,
} from '../core/llm';
import { UserError } from '../core/model/errors';
import { count, findingLines, fromHere } from './output';

export interface ModelFlags {
  language?: string;
  dryRun?: boolean;
  json?: boolean;
}

export function requireModel({ language, dryRun }: ModelFlags): Model {
  const model = openModel({ language, dryRun });
  if (model) return model;
  throw new UserError(
    `No model is configured. Set GALLEY_MODEL_URL and GALLEY_MODEL, or "endpoint" and "models" in ${modelSettingsFile()}.`,
  );
}

/** What a dry run would have sent, or what a real one used. */
export function modelLines({ planned, usage }: Model): string[] {
  if (planned.length === 0)
    return [
      `Model: ${count(usage.requests, 'request')}, ${usage.cached} from the cache, ${count(usage.tokens, 'token')}.`,
    ];
  const tokens = planned.reduce((sum, request) => sum + request.tokens, 0);
  return [
    ...planned.flatMap(({ url, body, tokens: size }) => [
      `POST ${url} (${body.model}, ${count(size, 'token')})`,
      ...body.messages.flatMap(({ role, content }) => [`--- ${role}`, content ?? '']),
      '',
    ]),
    `${count(planned.length, 'request')} of ${count(tokens, 'token')} would be sent, and then any look-ups. Nothing was.`,
  ];
}

export const modelJson = ({ planned, usage }: Model): object => ({ usage, requests: planned });

export function editLines(edits: readonly ModelEdit[]): string[] {
  return edits.flatMap((edit) => [
    `${edit.path}: review: ${edit.reason} (${labelOf(edit)})`,
    edit.find.replace(/^/gm, '  - '),
    edit.replace.replace(/^/gm, '  + '),
  ]);
}

export interface Rewrites {
  lines: string[];
  json: object;
}

/** Stores the model's edits of stale sections for the review. No page is written. */
export async function suggestRewrites(model: Model, root: string, pages: readonly DriftPage[]): Promise<Rewrites> {
  const { edits, findings } = await rewriteStale(model, new Folder(root), pages);
  suggestEdits(root, edits);
  const next = `${count(edits.length, 'edit')} proposed. Decide in: galley review ${fromHere(root)} --drift`;
  return {
    lines: [...editLines(edits), ...findingLines(findings), ...modelLines(model), ...(edits.length > 0 ? [next] : [])],
    json: { ...modelJson(model), edits, findings },
  };
}
