// Runs a generator. Each is loaded on demand, and so is the scanner.
import { posix } from 'node:path';
import type { ScanOptions } from '../code/scan-folder';
import type { Scan } from '../code/types';
import type { Folder } from '../files/folder';
import { decodeText } from '../files/text';
import { staysInside } from '../files/write';
import { withLineEnding } from '../model/editor-text';
import { UserError } from '../model/errors';
import type { GenerateRequest, GeneratorName, GeneratorOptions } from '../model/generators';
import { declinedFiles } from './declined';
import type { AddProse, Generated, GeneratedFile, GenerateInput, Generator } from './types';

const BOM = '\uFEFF';

const GENERATORS: { [Name in GeneratorName]: () => Promise<Generator<Name>> } = {
  reference: async () => (await import('./reference')).generateReference,
  readme: async () => (await import('./readme')).generateReadme,
  llms: async () => (await import('./llms')).generateLlms,
  agents: async () => (await import('./agents')).generateAgents,
  changelog: async () => (await import('./changelog')).generateChangelog,
  comments: async () => (await import('./comments')).generateComments,
};

export interface WantedFile extends GeneratedFile {
  /** The file as the generator saw it. */
  before?: string;
  isDeclined?: boolean;
}

export interface Generation extends Required<Generated> {
  files: WantedFile[];
}

/** With no limit of size, because a whole repository may be packed into one file. */
export const textIfAny = (folder: Folder, path: string): string | undefined =>
  folder.isFile(path) ? decodeText(folder.readBytes(path), path) : undefined;

/** A file keeps its line ends and its byte order mark. */
function savedLike(before: string, text: string): string {
  const isCrlf = before.includes('\r\n') && !/(?<!\r)\n/.test(before);
  const mark = before.startsWith(BOM) && !text.startsWith(BOM) ? BOM : '';
  return mark + (isCrlf ? withLineEnding(text, '\r\n') : text);
}

function cleanOut(out: string | undefined): string | undefined {
  if (out === undefined) return undefined;
  const path = posix.normalize(out).replace(/(?<=.)\/$/, '');
  if (path !== '.' && !staysInside(path))
    throw new UserError(`${out} is not inside the opened folder. Give a path in it, such as docs.`);
  return path;
}

function wanted(folder: Folder, file: GeneratedFile): WantedFile {
  if (!staysInside(file.path)) throw new UserError(`${file.path} is not a file inside the opened folder.`);
  if (folder.isFolder(file.path)) throw new UserError(`${file.path} is a folder. Give the path of a file.`);
  const before = textIfAny(folder, file.path);
  return { ...file, before, text: file.text && savedLike(before ?? '', file.text) };
}

async function run<Name extends GeneratorName>(
  name: Name,
  input: GenerateInput<GeneratorOptions[Name]>,
): Promise<Generated> {
  return (await GENERATORS[name]())(input);
}

/** Writes nothing. `addProse` is called for a README or a reference. */
export async function generate(
  folder: Folder,
  request: GenerateRequest,
  { addProse, ...work }: ScanOptions & { addProse?: AddProse } = {},
): Promise<Generation> {
  let scanned: Promise<Scan> | undefined;
  const declined = await declinedFiles(folder, request.generator);
  const generated = await run(request.generator, {
    folder,
    options: { ...request.options, out: cleanOut(request.options.out) },
    scan: () => (scanned ??= import('../code').then(({ scanFolder }) => scanFolder(folder, work))),
    existing: (path) => textIfAny(folder, path),
    declined,
    signal: work.signal,
  });
  const scan = ['readme', 'reference'].includes(request.generator) ? await scanned : undefined;
  const result = addProse && scan ? await addProse({ folder, scan }, request, generated) : generated;
  const files = result.files.map((file) => ({ ...wanted(folder, file), isDeclined: declined.has(file.path) }));
  return { files, findings: result.findings ?? [], notes: result.notes ?? [] };
}
