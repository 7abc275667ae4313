import { isMap, isNode, isScalar, parseDocument, type Document } from 'yaml';
import type { z } from 'zod';
import { Folder } from '../files/folder';
import { writeInside } from '../files/write';
import { messageOf, UserError } from '../model/errors';
import { LineIndex, lineEnding } from '../model/lines';
import { settingsSchema, type ComponentMapping, type Settings } from './schema';

export const SETTINGS_FILE = 'galley.yaml';

/** The settings in a target folder, or none where it has no file. Errors name the line and the key. */
export function readSettings(to: Folder): Settings {
  return parseSettings(textOf(to)).settings;
}

/** Sets or removes one component's mapping. The rest of the file, comments included, stays. */
export function saveComponentMapping(to: Folder, name: string, mapping: ComponentMapping | undefined): void {
  const text = textOf(to);
  const { document, settings } = parseSettings(text);
  if (mapping === undefined) {
    if (!Object.hasOwn(settings.components ?? {}, name)) return;
    document.deleteIn(['components', name]);
  } else {
    if (!isMap(document.contents)) document.contents = document.createNode({});
    const empty = document.get('components', true);
    if (!isMap(empty)) {
      const commentBefore = isNode(empty) ? (empty.commentBefore ?? empty.comment) : undefined;
      document.set('components', Object.assign(document.createNode({}), { commentBefore }));
    }
    const components = document.get('components');
    if (isMap(components) && components.items.length === 0) components.flow = false;
    document.setIn(['components', name], document.createNode(mapping));
  }
  const saved = document.toString({ lineWidth: 0 }).replace(/\r?\n/g, lineEnding(text));
  parseSettings(saved);
  writeInside(to.root, SETTINGS_FILE, saved, { durable: true });
}

function textOf(to: Folder): string {
  // A Folder remembers its listings, and the file may have been saved since.
  const folder = new Folder(to.root);
  return folder.isFile(SETTINGS_FILE) ? folder.readText(SETTINGS_FILE).replace(/^\uFEFF/, '') : '';
}

function parseSettings(text: string): { document: Document; settings: Settings } {
  const lines = new LineIndex(text);
  const at = (offset: number): string => `${SETTINGS_FILE}, line ${lines.positionAt(offset).line}`;
  const marker = text.search(/^<{7}( |$)/m);
  if (marker >= 0) throw new UserError(`${at(marker)}: there is a git conflict here. Resolve it and try again.`);

  const document: Document = parseDocument(text, { prettyErrors: false, logLevel: 'silent' });
  const [error] = document.errors;
  if (error) throw new UserError(`${at(error.pos[0])}: this is not valid YAML. ${error.message}.`);
  const result = settingsSchema.safeParse(dataOf(document));
  if (result.success) return { document, settings: result.data };
  const problems = result.error.issues.flatMap((issue) => explain(issue));
  throw new UserError(
    problems
      .map(({ path, message }) => `${at(offsetOf(document, path))}: ${path.join('.') || 'the file'} ${message}.`)
      .join('\n'),
  );
}

function dataOf(document: Document): unknown {
  try {
    const data: unknown = document.toJS() ?? {};
    if (!isMap(document.contents)) return data;
    // A key with nothing after it, such as `components:` above commented lines, is not set.
    return Object.fromEntries(Object.entries(data as object).filter(([, value]) => value !== null));
  } catch (error) {
    throw new UserError(`${SETTINGS_FILE} cannot be read. ${messageOf(error)}.`);
  }
}

function explain(issue: z.core.$ZodIssue): { path: string[]; message: string }[] {
  const path = issue.path.map(String);
  if (issue.code === 'unrecognized_keys') {
    const known = path.length === 0 ? `. The settings are ${Object.keys(settingsSchema.shape).join(', ')}` : '';
    return issue.keys.map((key) => ({ path: [...path, key], message: `is not a setting${known}` }));
  }
  if (issue.code === 'invalid_union' && path[0] === 'components') {
    return [{ path, message: 'must be `children`, `component: Name` with optional `props`, or `snippet: /path.mdx`' }];
  }
  return [{ path, message: `is not valid: ${issue.message.replace(/^Invalid input: /, '')}` }];
}

/** Where the deepest key of this path that the file has is written. */
function offsetOf(document: Document, path: string[]): number {
  let node: unknown = document.contents;
  let offset = 0;
  for (const key of path) {
    const pair = isMap(node) && node.items.find((item) => isScalar(item.key) && String(item.key.value) === key);
    if (!pair) break;
    if (isNode(pair.key)) offset = pair.key.range?.[0] ?? offset;
    node = pair.value;
  }
  return offset;
}
