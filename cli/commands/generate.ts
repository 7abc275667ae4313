import { existsSync, statSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { relativePath } from '../../core/base/paths';
import { Folder, isInside } from '../../core/files/folder';
import { UserError } from '../../core/model/errors';
import type { GeneratorName, GeneratorOptions } from '../../core/model/generators';
import { realPath } from '../../core/state/target-store';
import { generateFiles } from '../../core/tasks/generate/write';
import type { ModelFlags } from '../model';
import { count, findingLines, print, printJson, progressLine, setExitCode } from '../output';

type Flags = GeneratorOptions[GeneratorName] & ModelFlags & { force?: boolean; model?: boolean };

/** A relative path starts at the opened folder, unless from the current folder it already leads into that. */
function outIn({ root }: Folder, out: string): string {
  const asTyped = realPath(out);
  const leadsIn = !isInside(root, realPath('.')) && isInside(root, asTyped);
  return relativePath(root, isAbsolute(out) || leadsIn ? asTyped : resolve(root, out)) || '.';
}

export async function runGenerate(generator: GeneratorName, dir: string | undefined, flags: Flags): Promise<void> {
  const { dryRun, force, json, out, model: usesModel, language, ...options } = flags;
  const folder = new Folder(dir ?? '.');
  if (!existsSync(folder.root)) throw new UserError(`${dir} does not exist. Check the path.`);
  if (!statSync(folder.root).isDirectory())
    throw new UserError(`${dir} is a file. Give the folder that holds the code.`);

  if (language && !usesModel) throw new UserError('--language is for what a model writes. Add --model.');
  const llm = usesModel ? await import('../model') : undefined;
  const model = llm?.requireModel({ language, dryRun });

  const request = { generator, options: { ...options, out: out === undefined ? out : outIn(folder, out) } };
  const preview = dryRun ? (json ? () => undefined : (await import('../diff')).printDiff) : undefined;
  const work = { force, preview, model, onProgress: progressLine('Scanning') };
  const { report, notes, total } = await generateFiles(folder, request, work);
  const { written, deleted, findings } = report;
  setExitCode(findings);
  if (json) return printJson({ ...report, notes, model: model && llm?.modelJson(model) });

  const would = dryRun ? 'would be ' : '';
  const unchanged = total - written.length - deleted.length;
  print([
    ...(dryRun ? [] : [...written.map((path) => `Wrote ${path}`), ...deleted.map((path) => `Deleted ${path}`)]),
    ...findingLines(findings),
    ...notes,
    ...(llm && model ? llm.modelLines(model) : []),
    `${count(total, 'file')}: ${written.length} ${would}written, ${deleted.length} ${would}deleted, ${unchanged} unchanged.`,
  ]);
}
